package io.dotclock.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Time and memory of each reader whose input has no fixed size, on a large input and on ten times that. */
final class ParserBench {
    private static final String SIGROK_METADATA = "samplerate=1 MHz\nprobe1=cs\nprobe2=sck\nprobe3=mosi\nunitsize=1\n";

    /** Writes a file of so many units. */
    private interface Maker {
        void write(Path file, int units) throws IOException;
    }

    private ParserBench() {}

    static void run() throws IOException {
        System.out.println(
                "\n| Input | Size | Seconds | At ten times | Peak MB | At ten times |\n|---|---|---|---|---|---|");
        String trace = "./dotclock trace \"$0\" --chip lc7475";
        row("a.bus", 200_000, "lines", lines("", i -> i % 2 == 0 ? "0 41 42 43" : "wait 1ms", ""), trace);
        row(
                "a.vcd",
                2_000_000,
                "changes",
                lines(
                        "$var wire 1 a cs $end $var wire 1 b sclk $end $var wire 1 c sin $end $enddefinitions $end\n",
                        i -> "#" + 1000L * i + " " + (levels(i) & 1) + "a " + (levels(i) >> 1 & 1) + "b",
                        ""),
                trace);
        row(
                "a.csv",
                1_000_000,
                "rows",
                lines(
                        "Time [us],CS,SCLK,SIN\n",
                        i -> i + "," + (levels(i) & 1) + "," + (levels(i) >> 1 & 1) + ",1",
                        ""),
                trace);
        row("a.sr", 5_000_000, "samples", ParserBench::session, trace);
        row(
                "a.bdf",
                6000,
                "glyphs",
                lines(
                        "STARTFONT 2.1\nFONTBOUNDINGBOX 8 16 0 0\n",
                        i -> "ENCODING " + i + "\nBITMAP\n" + "7E\n".repeat(16) + "ENDCHAR",
                        "ENDFONT\n"),
                "./dotclock export font --font \"$0\" -o -");
        row(
                "a.tbc.json",
                200_000,
                "fields",
                lines(
                        "{\"videoParameters\":{\"fieldWidth\":910,\"fieldHeight\":263},\"fields\":[",
                        i -> "{\"isFirstField\":" + (i % 2 == 0) + "},",
                        "{}]}"),
                "./dotclock play \"${0%.json}\" -o /dev/null");
        row("a.wav", 5, "s", ParserBench::generate, "./dotclock play \"$0\" --format u8 -o /dev/null");
        row("a.y4m", 5, "s", ParserBench::generate, "./dotclock generate --input \"$0\" -o /dev/null");
        String brief = "./dotclock generate --fields 2 -o /dev/null ";
        row(
                "a.m3u",
                15_000,
                "items",
                lines(
                        "#EXTM3U\n",
                        i -> "#EXTINF:5,Part " + i + "\n"
                                + Path.of("docs/font.png").toAbsolutePath(),
                        ""),
                brief + "--input \"$0\"");
        String subtitles = brief + "--subtitles \"$0\"";
        row(
                "a.srt",
                10_000,
                "subtitles",
                lines(
                        "",
                        i -> (i + 1) + "\n" + clock(3 * i) + ",000 --> " + clock(3 * i + 2) + ",000\n<i>Line</i> " + i
                                + "\n",
                        ""),
                subtitles);
        row(
                "a.scc",
                8000,
                "captions",
                lines(
                        "Scenarist_SCC V1.0\n\n",
                        i -> clock(i) + ":00\t9420 9420 9470 9470 c8e5 ecec ef80 942f 942f\n",
                        ""),
                subtitles + " --standard ntsc");
        row(
                "a.tti",
                2000,
                "subpages",
                lines(
                        "",
                        i -> "PN," + (100 + i / 50) + (10 + i % 50) + "\nOL,1,Page " + i + "\nOL,2," + "x".repeat(40),
                        ""),
                brief + "--teletext \"$0\"");
        row(
                "scope.csv",
                1_000_000,
                "rows",
                lines(
                        "Time [s],CH1\n",
                        i -> 5L * i + "e-8," + (i % 1280 < 94 ? "-0.3" : i % 1280 < 210 ? "0" : "0.35"),
                        ""),
                "./dotclock play \"$0\" --format u8 -o /dev/null");
        row(
                "a.cs8",
                1,
                "s",
                (file, count) -> generate(file, count, "--rf", "b"),
                "./dotclock play \"$0\" -o /dev/null");
    }

    private static void row(String name, int units, String unit, Maker maker, String script) throws IOException {
        Path folder = Files.createTempDirectory("dotclock");
        Path file = folder.resolve(name);
        Path samples = Files.write(folder.resolve("a.tbc"), new byte[1 << 20]);
        double[] seconds = new double[2];
        double[] megabytes = new double[2];
        try {
            for (int i = 0; i < 2; i++) {
                maker.write(file, i == 0 ? units : 10 * units);
                long startNanos = System.nanoTime();
                try (Meter meter = new Meter(List.of("bash", "-c", "exec " + script, file.toString()))) {
                    megabytes[i] = meter.peakResidentMbAtExit();
                }
                seconds[i] = (System.nanoTime() - startNanos) / 1e9;
            }
        } finally {
            for (Path path : List.of(file, samples, folder)) {
                Files.deleteIfExists(path);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %,d %s | %.1f | %.1f | %.0f | %.0f |%n",
                name.replaceFirst("^a", ""),
                units,
                unit,
                seconds[0],
                seconds[1],
                megabytes[0],
                megabytes[1]);
    }

    /** CS in bit 0 and SCLK in bit 1, for transfers of four words. */
    private static int levels(int sample) {
        return sample % 132 >= 129 ? 0b11 : sample % 2 == 0 ? 0b10 : 0;
    }

    private static Maker lines(String head, IntFunction<String> line, String tail) {
        return (file, count) -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(head);
                for (int i = 0; i < count; i++) {
                    out.append(line.apply(i)).append('\n');
                }
                out.write(tail);
            }
        };
    }

    private static void generate(Path file, int seconds, String... options) throws IOException {
        Commands.seconds(Commands.with(
                Commands.dotclock(
                        "generate", "--pattern", "bars75", "--duration", seconds + "s", "-o", file.toString()),
                options));
    }

    private static String clock(int seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static void session(Path file, int count) throws IOException {
        byte[] samples = new byte[count];
        IntStream.range(0, count).forEach(i -> samples[i] = (byte) levels(i));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(SIGROK_METADATA.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            zip.write(samples);
        }
    }
}
