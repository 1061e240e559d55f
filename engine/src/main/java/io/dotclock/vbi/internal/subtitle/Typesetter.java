package io.dotclock.vbi.internal.subtitle;

import io.dotclock.signal.internal.text.StandIns;
import io.dotclock.vbi.internal.text.Word;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes text fit a medium: its characters, its width, and four rows at a time. */
public final class Typesetter {
    private static final int MAX_ROWS = 4;
    private static final int MAX_NAMED = 12;
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{M}]");

    private final SubtitleMedium medium;
    private final Set<Integer> lacking = new TreeSet<>();

    public Typesetter(SubtitleMedium medium) {
        this.medium = medium;
    }

    /** With stand-ins for what the medium lacks. */
    public String spell(String text) {
        // Plain quotation marks show on every set, and on line 21 take a quarter of the time.
        return UNSEEN.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("")
                .replace('‘', '\'')
                .replace('’', '\'')
                .replace('“', '"')
                .replace('”', '"')
                .codePoints()
                .mapToObj(this::spell)
                .collect(Collectors.joining());
    }

    /** Says which characters have become question marks, if any have. */
    public Optional<String> loss() {
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(medium.label + " has no "
                        + lacking.stream()
                                .limit(MAX_NAMED)
                                .map(Character::toString)
                                .collect(Collectors.joining(" "))
                        + (lacking.size() > MAX_NAMED ? " and " + (lacking.size() - MAX_NAMED) + " more" : "")
                        + "; '?' stands in");
    }

    /** One that is too long for a screen shares its time out among several. */
    List<Subtitle> set(Subtitle subtitle) {
        List<List<Word>> lines = subtitle.rows().stream()
                .map(row -> row.stream()
                        .map(word -> new Word(spell(word.text()), word.colour(), word.italic()))
                        .filter(word -> !word.text().isBlank())
                        .toList())
                .toList();
        List<List<Word>> kept =
                lines.stream().flatMap(line -> balanced(line).stream()).toList();
        // A dash starts another speaker. Other breaks were made for a wider screen, and may go if that saves a row.
        List<List<Word>> flowed = subtitle.text().matches("(?s).*\n[-–—>].*")
                ? kept
                : balanced(lines.stream().flatMap(List::stream).toList());
        List<List<Word>> rows = kept.size() > lines.size() && flowed.size() < kept.size() ? flowed : kept;
        int screens = (rows.size() + MAX_ROWS - 1) / MAX_ROWS;
        long ms = subtitle.endMs() - subtitle.startMs();
        return IntStream.range(0, screens)
                .mapToObj(i -> new Subtitle(
                        subtitle.startMs() + ms * i / screens,
                        subtitle.startMs() + ms * (i + 1) / screens,
                        rows.subList(rows.size() * i / screens, rows.size() * (i + 1) / screens),
                        subtitle.top()))
                .toList();
    }

    /** Rows of no more than so many columns. Only a word that is longer than that is cut. */
    public static List<List<Word>> wrap(List<Word> words, int columns) {
        List<List<Word>> rows = new ArrayList<>();
        int used = columns;
        for (Word word : words) {
            for (int from = 0; from < word.text().length(); from += columns) {
                String piece = word.text().substring(from, Math.min(word.text().length(), from + columns));
                used += 1 + piece.length();
                if (used > columns) {
                    rows.add(new ArrayList<>());
                    used = piece.length();
                }
                rows.get(rows.size() - 1).add(new Word(piece, word.colour(), word.italic()));
            }
        }
        return rows;
    }

    /** As few rows as will do, and as even as they can be. */
    private List<List<Word>> balanced(List<Word> words) {
        List<List<Word>> rows = wrap(words, medium.columns);
        int longest =
                words.stream().mapToInt(word -> word.text().length()).max().orElse(1);
        for (int columns = medium.columns - 1;
                rows.size() > 1 && columns >= longest && wrap(words, columns).size() == rows.size();
                columns--) {
            rows = wrap(words, columns);
        }
        return rows;
    }

    private String spell(int character) {
        String text = medium.has(character) ? Character.toString(character) : StandIns.of(character);
        if (!text.isEmpty() && text.codePoints().allMatch(medium::has)) {
            return text;
        }
        lacking.add(character);
        return "?";
    }
}
