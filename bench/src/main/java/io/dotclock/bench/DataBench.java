package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What all the data services together cost. */
final class DataBench {
    private static final int CLIP_SECONDS = 20;

    private DataBench() {}

    static void run() throws IOException, InterruptedException {
        System.out.printf("%n| MS/s | Without | With all | Lost |%n|---|---|---|---|%n");
        Path subtitles = Files.writeString(
                Files.createTempFile("dotclock", ".srt"),
                IntStream.range(0, 1_500)
                        .mapToObj(i -> i + "\n" + time(4 * i + 2) + " --> " + time(4 * i + 5)
                                + "\nThis is subtitle number " + i + ",\nand it has a second row.\n\n")
                        .collect(Collectors.joining()));
        // A page in each magazine keeps every line busy.
        Path pages = Files.writeString(
                Files.createTempFile("dotclock", ".tti"),
                IntStream.range(0, 80)
                        .mapToObj(i -> "PN," + (100 + 10 * i) + "00\n"
                                + IntStream.rangeClosed(1, 24)
                                        .mapToObj(row ->
                                                "OL," + row + ",Row " + row + " of page " + i + " of the benchmark\n")
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining()));
        Path clip = VideoBench.clip(CLIP_SECONDS, false);
        try {
            for (String standard : List.of("pal", "ntsc")) {
                for (String rate : List.of("4fsc", "17735845")) {
                    row("bars", standard, rate, subtitles, pages, "--pattern", "bars75");
                    row("video", standard, rate, subtitles, pages, "--input", clip.toString(), "--loop");
                }
            }
        } finally {
            Files.delete(subtitles);
            Files.delete(pages);
            Files.delete(clip);
        }
    }

    private static void row(String name, String standard, String rate, Path subtitles, Path pages, String... source)
            throws IOException, InterruptedException {
        List<String> plain = Commands.with(
                Commands.dotclock("generate", "--standard", standard, "--rate", rate, "-o", "/dev/null"), source);
        List<String> slow =
                Commands.with(plain, "--subtitles", subtitles.toString(), "--wss", "4:3", "--timecode", "10:00:00:00");
        List<String> all = standard.equals("pal") ? Commands.with(slow, "--teletext", pages.toString()) : slow;
        double[][] speeds = new double[2][Commands.rounds()];
        for (int round = 0; round < Commands.rounds(); round++) {
            speeds[0][round] = Meter.samplesPerSecond(plain);
            speeds[1][round] = Meter.samplesPerSecond(all);
        }
        double without = Commands.median(speeds[0]);
        double with = Commands.median(speeds[1]);
        System.out.printf(
                Locale.ROOT,
                "| %s %s, %s | %.0f | %.0f | %.0f%% |%n",
                standard.toUpperCase(Locale.ROOT),
                name,
                rate,
                without / 1e6,
                with / 1e6,
                100 * (1 - with / without));
    }

    private static String time(int seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d,000", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
