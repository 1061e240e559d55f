package io.dotclock.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The hardest text there is, as a bus script and a line ROM: all 288 cells lit and bordered, and all of the RAM new in each field. */
final class BusyScreen implements AutoCloseable {
    /** More than any measurement gets through. */
    static final int FIELDS = 80_000;

    private static final int CELLS = 288;
    private static final int RAM_CELLS = 176;

    private final Path rom = Files.createTempFile("dotclock", ".txt");
    private final Path script = Files.createTempFile("dotclock", ".bus");

    BusyScreen() throws IOException {
        Files.write(
                rom,
                IntStream.range(0, CELLS)
                        .mapToObj(cell -> Integer.toHexString(cell < RAM_CELLS ? 0x80 : 'A' + cell % 26))
                        .toList());
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(script)) {
            // Each row's place in the ROM; then the text's position, a blue background, and internal sync with borders.
            out.write("B0 0 18 30 48 60 78 90 A8 C0 D8 F0 108 12 7 83 104\n");
            for (int field = 0; field < FIELDS; field++) {
                out.write(random.ints(RAM_CELLS, 'A', 'Z' + 1)
                        .mapToObj(Integer::toHexString)
                        .collect(Collectors.joining(" ", "0 ", "\nwait 1 fields\n")));
            }
        }
    }

    List<String> options() {
        return List.of("--bus", script.toString(), "--line-rom", rom.toString());
    }

    @Override
    public void close() throws IOException {
        Files.delete(rom);
        Files.delete(script);
    }
}
