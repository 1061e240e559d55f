package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A minute of H.264 to PAL at the FL2000's rate, as a whole process: beside hacktv and ffmpeg's decoding alone, in SECAM, and through a tape. */
final class VideoBench {
    private static final int SECONDS = 60;
    private static final String RATE = Long.toString(Commands.PAL_DAC_HZ);

    private VideoBench() {}

    static void run() throws IOException {
        String clip = clip(SECONDS, false).toString();
        List<String> send = Commands.dotclock("generate", "--rate", RATE, "--input", clip, "-o", "/dev/null");
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("hacktv", List.of("hacktv", "-m", "pal", "-s", RATE, "-o", "/dev/null", "ffmpeg:" + clip));
        commands.put("ffmpeg's decoding alone", List.of("ffmpeg", "-i", clip, "-f", "null", "-"));
        commands.put("Dotclock", send);
        commands.put("In SECAM", Commands.with(send, "--standard", "secam"));
        commands.put("Through a tape, with text", Commands.with(send, "--tape", "vhs", "--text", "PLAY {play}"));
        List<List<Meter.Whole>> runs = commands.values().stream()
                .<List<Meter.Whole>>map(any -> new ArrayList<>())
                .toList();
        for (int round = 0; round < Commands.rounds(); round++) {
            int row = 0;
            for (List<String> command : commands.values()) {
                runs.get(row++).add(Meter.whole(command));
            }
        }
        System.out.printf(
                "%n| H.264, 720 × 576 | Times real time | Times hacktv | Processor ms | Peak resident MB |%n|---|---|---|---|---|%n");
        double peerSeconds = Meter.Whole.median(runs.get(0)).seconds();
        int row = 0;
        for (String name : commands.keySet()) {
            Meter.Whole run = Meter.Whole.median(runs.get(row++));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.0f | %.0f |%n",
                    name,
                    SECONDS / run.seconds(),
                    peerSeconds / run.seconds(),
                    1000 * run.processorSeconds() / SECONDS,
                    run.peakResidentMb());
        }
        try (Meter meter = new Meter(Commands.with(send, "--loop"))) {
            for (int minutes : Commands.rounds() > 1 ? List.of(1, 10) : List.<Integer>of()) {
                meter.awaitBytesWritten(2 * Commands.PAL_DAC_HZ * 60 * minutes);
                System.out.printf(
                        Locale.ROOT,
                        "Peak resident memory after %d minutes of video: %.0f MB%n",
                        minutes,
                        meter.peakResidentMb());
            }
        }
    }

    /** A noisy moving picture, in a temporary file. */
    static Path clip(int seconds, boolean withSound) throws IOException {

        String graph = "testsrc2=s=720x576:r=25:d=" + seconds + ",noise=alls=6:allf=t,setsar=16/15[out0]"
                + (withSound ? ";anoisesrc=c=pink:a=0.3:d=" + seconds + "[out1]" : "");
        return Commands.made(".mp4", graph, "-c:v", "libx264", "-preset", "veryfast", "-pix_fmt", "yuv420p");
    }
}
