package io.dotclock.cli;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What libzvbi finds in a {@code .u8} signal at 13.5 MS/s, by way of {@code zvbi-reader.c}. */
record Zvbi(List<String[]> findings) {
    private static final List<Integer> NIBBLES =
            List.of(0x15, 0x02, 0x49, 0x5E, 0x64, 0x73, 0x38, 0x2F, 0xD0, 0xC7, 0x8C, 0x9B, 0xA1, 0xB6, 0xFD, 0xEA);

    private static Path program;

    record Packet(int frame, int line, String hex) {
        int nibble(int index) {
            return NIBBLES.indexOf(HexFormat.fromHexDigits(hex, 2 * index, 2 * index + 2));
        }

        int magazine() {
            return nibble(0) & 7;
        }

        int row() {
            return nibble(0) >> 3 | nibble(1) << 1;
        }
    }

    /** A page or a screen of captions. The links are a page's first four. */
    record Screen(int frame, int subcode, String links, List<String> rows) {
        String text() {
            return rows.stream()
                    .map(String::strip)
                    .filter(row -> !row.isEmpty())
                    .collect(Collectors.joining("\n"));
        }
    }

    static Zvbi of(Path signal, int lines) throws IOException {
        Path folder = signal.getParent();
        if (program == null) {
            Tools.require(Files.exists(Path.of("/usr/include/libzvbi.h")), "libzvbi's headers");
            Path built = Path.of("target/zvbi-reader-" + ProcessHandle.current().pid())
                    .toAbsolutePath();
            Tools.run(
                    folder,
                    "gcc",
                    "-O2",
                    "-Wall",
                    "-Werror",
                    "-o",
                    built.toString(),
                    Path.of("src/test/c/zvbi-reader.c").toAbsolutePath().toString(),
                    "-lzvbi");
            program = built;
        }
        return new Zvbi(
                Tools.run(folder, "sh", "-c", "\"$0\" " + lines + " <\"$1\"", program.toString(), signal.toString())
                        .lines()
                        .map(line -> line.split(" ", 3))
                        .toList());
    }

    Stream<String[]> all(String kind) {
        return findings.stream().filter(found -> found[1].equals(kind));
    }

    List<Packet> packets() {
        return all("packet")
                .map(found -> new Packet(
                        Integer.parseInt(found[0]),
                        Integer.parseInt(found[2].split(" ", -1)[0]),
                        found[2].split(" ", -1)[1]))
                .toList();
    }

    /** Each time that it came. The header is row 0. */
    List<Screen> page(String number) {
        return all("page")
                .filter(found -> found[2].startsWith(number))
                .map(found -> {
                    String[] parts = found[2].split(" ", 4);
                    return new Screen(
                            Integer.parseInt(found[0]), Integer.parseInt(parts[1], 16), parts[2], rowsOf(parts[3]));
                })
                .toList();
    }

    /** Each change of the screen, from line 21 or else from page 888. */
    List<Screen> subtitles() {
        List<Screen> changes = new ArrayList<>();
        Stream.concat(
                        all("caption").map(found -> new Screen(Integer.parseInt(found[0]), 0, "", rowsOf(found[2]))),
                        page("888").stream().map(page -> new Screen(page.frame, 0, "", page.rows.subList(1, 25))))
                .filter(screen -> !screen.text()
                        .equals(
                                changes.isEmpty()
                                        ? ""
                                        : changes.get(changes.size() - 1).text()))
                .forEachOrdered(changes::add);
        return changes;
    }

    private static List<String> rowsOf(String text) {
        return List.of(text.substring(1).split("[|]", -1));
    }
}
