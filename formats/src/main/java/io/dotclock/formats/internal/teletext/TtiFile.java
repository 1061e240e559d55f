package io.dotclock.formats.internal.teletext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.formats.internal.TextFile;
import io.dotclock.vbi.internal.teletext.Latin;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.Page;
import io.dotclock.vbi.internal.teletext.PageDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the pages of an MRG .tti file, as vbit2 and the teletext editors write them. */
final class TtiFile {
    private static final Pattern COMMAND = Pattern.compile("(?s)\\s*([A-Za-z]{2}),(.*)");
    private static final Pattern ROW = Pattern.compile("(?s)\\s*(\\d{1,2}),?(.*)");
    private static final int TRANSMIT = 0x8000;
    private static final int ESCAPE = 0x1B;

    private final String name;
    private final Consumer<String> remarks;
    private final List<Page> pages = new ArrayList<>();
    private PageDraft draft = new PageDraft();
    private int @Nullable [] links;
    private boolean numbered;
    private boolean begun;
    private boolean transmitted = true;
    private @Nullable String fault;

    private TtiFile(String name, Consumer<String> remarks) {
        this.name = name;
        this.remarks = remarks;
    }

    /** A subpage that is broken is left out, with a remark. {@code number} is for a file that gives none. */
    static List<Page> read(byte[] bytes, String name, @Nullable Integer number, Consumer<String> remarks) {
        TtiFile file = new TtiFile(name, remarks);
        file.numbered = number != null;
        file.draft.number = Objects.requireNonNullElse(number, 0x100);
        String text = textOf(bytes);
        // A carriage return within a row is double height.
        List<String> lines = List.of(text.split(text.contains("\n") ? "(?<!\r)\r*\n|\r$" : "\r", -1));
        for (int i = 0; i < lines.size(); i++) {
            Matcher command = COMMAND.matcher(lines.get(i));
            if (command.matches()
                    && !file.obey(command.group(1).toUpperCase(Locale.ROOT), command.group(2))
                    && file.fault == null) {
                file.fault = name + ", line " + (i + 1) + ": " + TextFile.quote(lines.get(i))
                        + (command.group(1).equalsIgnoreCase("PN")
                                ? " names no page from 100 to 8FF"
                                : " is not understood");
            }
        }
        file.endPage();
        return file.pages;
    }

    /** Control codes are bytes from 80 hex, which by themselves are never UTF-8. A text editor may have saved them as Unicode. */
    private static String textOf(byte[] bytes) {
        return TextFile.decode(bytes, ISO_8859_1).replace("\uFEFF", "");
    }

    /** Returns false if its arguments are wrong. Descriptions, notes and unknown commands are passed over. */
    private boolean obey(String command, String arguments) {
        String[] parts = Arrays.stream(arguments.toUpperCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .toArray(String[]::new);
        int first = parts[0].matches("\\p{XDigit}{1,6}") ? Integer.parseInt(parts[0], 16) : -1;
        switch (command) {
            case "PN" -> {
                return startPage(parts[0]);
            }
            case "OL" -> {
                return setRow(arguments);
            }
            case "FL" ->
                links = IntStream.range(0, 6)
                        .map(i -> i < parts.length && parts[i].matches("[1-8]\\p{XDigit}{2}")
                                ? Integer.parseInt(parts[i], 16)
                                : PageDraft.NO_LINK)
                        .toArray();
            case "SC" -> draft.subcode = Math.max(0, first);
            case "RE" -> draft.region = Math.max(0, first) & 15;
            case "PF" ->
                draft.coding =
                        parts.length > 1 && parts[1].matches("[0-3]") ? Integer.parseInt(parts[1]) : PageDraft.TEXT;
            case "PS" -> {
                draft.control = controlOf(first);
                transmitted = (first & TRANSMIT) != 0;
                return first >= 0;
            }
            case "CT" -> {
                draft.dwell = parts[0].matches("0*[1-9]\\d{0,4}") ? Integer.parseInt(parts[0]) : draft.dwell;
                draft.dwellsInRounds = parts.length > 1 && parts[1].startsWith("C");
            }
            default -> {}
        }
        return true;
    }

    /** The page status holds C5 to C14 in its lowest bits. */
    static int controlOf(int status) {
        return (status & 0x3FF) << 5;
    }

    private boolean startPage(String number) {
        if (begun) {
            endPage();
            draft = draft.following();
        }
        begun = true;
        numbered = number.matches("[1-8]\\p{XDigit}{2}\\p{XDigit}{0,2}");
        draft.number = numbered ? Integer.parseInt(number.substring(0, 3), 16) : draft.number;
        return numbered;
    }

    private boolean setRow(String arguments) {
        Matcher parts = ROW.matcher(arguments);
        int row = parts.matches() ? Integer.parseInt(parts.group(1)) : -1;
        if (row > 0 && row < 30) {
            draft.setRow(row, codesOf(parts.group(2)));
        }
        return row >= 0 && row < 30;
    }

    /** A control code comes after an escape with 40 hex added, or with 80 added, or bare with 10 for 0D. */
    private int[] codesOf(String text) {
        IntStream.Builder codes = IntStream.builder();
        for (int at = 0; at < text.length(); at++) {
            char code = text.charAt(at);
            codes.add(
                    code == ESCAPE && at + 1 < text.length()
                            ? text.charAt(++at) & 0x3F
                            : code == 0x10
                                    ? 0x0D
                                    : code > 0xFF
                                            ? Latin.nearestCode(code, draft.control >> Packets.SUBSET_SHIFT)
                                            : code & 0x7F);
        }
        return codes.build().toArray();
    }

    private void endPage() {
        if (links != null) {
            draft.setLinks(
                    links,
                    IntStream.generate(() -> Packets.ANY_SUBCODE).limit(6).toArray(),
                    0xF);
        }
        Page page = draft.finish();
        String which = name + ": page " + Packets.nameOf(page.number());
        String why = fault != null
                ? fault
                : !begun && draft.isEmpty()
                        ? name + " holds no page"
                        : !numbered
                                ? name + " has no PN line to give its page a number"
                                : !transmitted
                                        ? which + " is marked in its PS line as not for sending"
                                        : (page.number() & Packets.FILLER) == Packets.FILLER
                                                        && page.packets().stream()
                                                                .noneMatch(packet -> Packets.row(packet) == 29)
                                                ? which + " has a number that no set can show"
                                                : null;
        if (why == null) {
            pages.add(page);
        } else {
            remarks.accept(why + "; it is skipped");
        }
        fault = null;
        links = null;
    }
}
