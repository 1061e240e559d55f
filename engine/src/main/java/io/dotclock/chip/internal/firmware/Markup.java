package io.dotclock.chip.internal.firmware;

import io.dotclock.chip.Chip;
import io.dotclock.chip.Font;
import io.dotclock.chip.LineRom;
import io.dotclock.chip.internal.Alphabet;
import io.dotclock.chip.internal.Symbol;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.text.StandIns;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the text of a caption into rows of cells. */
public final class Markup {
    /** What a cell holds: a glyph, the {@code code}th character of a value that ticks, or the {@code code}th of a window on cells that crawl. */
    public record Cell(int code, boolean blinks, @Nullable Ticker ticker, List<Cell> crawl) {
        static final Cell BLANK = new Cell(LineRom.BLANK, false, null);

        Cell(int code, boolean blinks, @Nullable Ticker ticker) {
            this(code, blinks, ticker, List.of());
        }

        /** Whether it needs a RAM cell, since the line ROM can neither change nor blink. */
        boolean needsRam() {
            return blinks || ticker != null || !crawl.isEmpty();
        }

        /** What goes into the chip's memory for it, given the font's word for an empty cell. */
        int word(int filler) {
            return code == LineRom.BLANK ? filler : code;
        }
    }

    /** The cells of a row, of which those from {@code crawlFrom} to before {@code crawlTo} crawl if the row is too long. */
    public record TextRow(List<Cell> cells, int crawlFrom, int crawlTo) {
        private static final int MIN_WINDOW = 4;
        private static final int GAP = 4;

        /** No wider than so many columns, if crawling can make it so. */
        List<Cell> within(int columns) {
            int window = Math.max(MIN_WINDOW, columns - cells.size() + crawlTo - crawlFrom);
            if (window >= crawlTo - crawlFrom) {
                return cells;
            }
            List<Cell> band = Stream.concat(
                            cells.subList(crawlFrom, crawlTo).stream(), Collections.nCopies(GAP, Cell.BLANK).stream())
                    .toList();
            List<Cell> shown = new ArrayList<>(cells.subList(0, crawlFrom));
            IntStream.range(0, window).forEach(i -> shown.add(new Cell(i, false, null, band)));
            shown.addAll(cells.subList(crawlTo, cells.size()));
            return shown;
        }
    }

    private static final Map<Integer, String> PLAIN_FORMS = Map.of(
            (int) '‘',
            "'",
            (int) '’',
            "'",
            (int) '“',
            "\"",
            (int) '”',
            "\"",
            (int) '…',
            "...",
            (int) '\t',
            " ",
            0xA0,
            " ");

    private final Chip chip;
    private final Alphabet alphabet;
    private final List<TextRow> rows = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private List<Cell> row = new ArrayList<>();
    private boolean blinking;
    private final String title;
    private boolean crawling;

    private int crawlFrom = -1;
    private int crawlTo;

    public Markup(String source, String title, Chip chip) {
        this.title = plain(title).replaceAll("\\p{Cc}", " ");
        this.chip = chip;
        alphabet = Alphabet.of(chip.model().glyphs());
        String text = plain(source);
        for (int at = 0; at < text.length(); ) {
            at = read(text, at);
        }
        if (!row.isEmpty()) {
            endRow();
        }
    }

    public List<TextRow> rows() {
        return rows;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Phones follow symbols with a variation selector, and macOS takes accented letters apart. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\uFE0E\\uFE0F\\uFEFF]", "")
                .replaceAll("\r\n?", "\n");
    }

    private void endRow() {
        setCrawling(false);
        rows.add(new TextRow(row, Math.max(0, crawlFrom), crawlTo));
        row = new ArrayList<>();
        crawlFrom = -1;
        crawlTo = 0;
    }

    /** A row has one stretch that crawls, from its first mark to its last. */
    private void setCrawling(boolean on) {
        crawlFrom = on && crawlFrom < 0 ? row.size() : crawlFrom;
        crawlTo = crawling ? row.size() : crawlTo;
        crawling = on;
    }

    /** Returns where the next item starts. */
    private int read(String text, int at) {
        if (text.charAt(at) == '\n' || text.startsWith("\\n", at)) {
            endRow();
            return at + (text.charAt(at) == '\n' ? 1 : 2);
        }
        if (text.startsWith("\\\\", at) || text.startsWith("{{", at) || text.startsWith("}}", at)) {
            add(text.charAt(at));
            return at + 2;
        }
        int close = text.charAt(at) == '{' ? text.indexOf('}', at) : -1;
        if (close > 0 && text.substring(at + 1, close).matches("/?[A-Za-z][A-Za-z-]{1,40}")) {
            tag(text.substring(at + 1, close).toLowerCase(Locale.ROOT));
            return close + 1;
        }
        add(text.codePointAt(at));
        return text.offsetByCodePoints(at, 1);
    }

    private void tag(String name) {
        if (name.equals("blink") || name.equals("/blink")) {
            blinking = name.equals("blink");
            return;
        }
        if (name.equals("crawl") || name.equals("/crawl")) {
            setCrawling(name.equals("crawl"));
            return;
        }
        if (name.equals("title")) {
            boolean before = crawling;

            setCrawling(true);
            title.codePoints().forEach(this::add);
            setCrawling(before);
            return;
        }
        List<String> known = new ArrayList<>(List.of("blink", "/blink", "crawl", "/crawl", "title"));
        for (Ticker ticker : Ticker.values()) {
            known.add(ticker.tag());
            if (ticker.tag().equals(name)) {
                IntStream.range(0, ticker.width).forEach(i -> row.add(new Cell(i, blinking, ticker)));
                return;
            }
        }
        for (Symbol symbol : Symbol.values()) {
            known.add(symbol.tag());
            if (symbol.tag().equals(name)) {
                add(symbol.characters.charAt(0));
                return;
            }
        }
        throw new BadInputException("the text has an unknown name, {" + name + "}; write {{ for a brace, or one of: "
                + String.join(", ", known));
    }

    private void add(int character) {
        if (tryAdd(character)) {
            return;
        }
        String text = Character.toString(character);
        String plain = PLAIN_FORMS.get(character);
        if (plain != null && tryAdd(plain)) {
            return;
        }
        String standIn = StandIns.of(character);
        String shown = !standIn.isEmpty() && tryAdd(standIn) ? standIn : tryAdd('?') ? "?" : " ";
        if (shown.equals(" ")) {
            row.add(Cell.BLANK);
        }
        warnings.add(String.format(
                Locale.ROOT,
                "the %s's font has no %s(U+%04X); '%s' stands in for it",
                chip.model(),
                Character.isISOControl(character) ? "" : "'" + text + "' ",
                character,
                shown));
    }

    /** Adds all of the text or none. */
    private boolean tryAdd(String text) {
        return text.codePoints().allMatch(character -> spell(character) != null)
                && text.codePoints().allMatch(this::tryAdd);
    }

    private boolean tryAdd(int character) {
        int[] codes = spell(character);
        if (codes == null) {
            return false;
        }
        for (int code : codes) {
            row.add(new Cell(code, blinking, null));
        }
        return true;
    }

    /** Null if the font lacks the character. A capital does for a small letter. */
    private int @Nullable [] spell(int character) {
        int[] codes = alphabet.spell(character);
        if (codes != null && (character == ' ' || !chip.font().isEmpty(codes[0]))) {
            return codes;
        }
        return character >= 'a' && character <= 'z' ? spell(Character.toUpperCase(character)) : null;
    }

    /** The word for a cell that shows nothing: {@link LineRom#BLANK}, unless the font has a glyph at that code. */
    static int filler(Font font) {
        int space = font.glyphs() == 128 ? ' ' : 0;
        return font.isEmpty(font.glyphs() - 1)
                ? LineRom.BLANK
                : IntStream.concat(IntStream.of(space), IntStream.range(0, font.glyphs()))
                        .filter(font::isEmpty)
                        .findFirst()
                        .orElse(LineRom.BLANK);
    }
}
