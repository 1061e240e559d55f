package io.dotclock.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A minute of H.264 to PAL at 4fsc, as a whole process, beside hacktv and beside ffmpeg's decoding alone. */
final class VideoBench {
    private static final int SECONDS = 60;
    private static final int ROUNDS = 5;

    private VideoBench() {}

    static void run() throws IOException {
        Path clip = clip(SECONDS, false);
        try {
            List<List<String>> commands = List.of(
                    List.of("ffmpeg", "-i", clip.toString(), "-f", "null", "-"),
                    List.of("hacktv", "-m", "pal", "-s", "17734475", "-o", "/dev/null", "ffmpeg:" + clip),
                    Commands.dotclock("generate", "--input", clip.toString(), "-o", "/dev/null"));
            double[][] speeds = new double[commands.size()][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                for (int i = 0; i < commands.size(); i++) {
                    speeds[i][round] = SECONDS / Commands.seconds(commands.get(i));
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%n| Times real time | ffmpeg's decoding | hacktv | Dotclock |%n|---|---|---|---|%n| H.264, 720 × 576 | %.0f | %.1f | %.1f (%.2f) |%n",
                    Commands.median(speeds[0]),
                    Commands.median(speeds[1]),
                    Commands.median(speeds[2]),
                    Commands.median(speeds[2]) / Commands.median(speeds[1]));
            try (Meter meter =
                    new Meter(Commands.dotclock("generate", "--input", clip.toString(), "--loop", "-o", "/dev/null"))) {
                for (int minutes : new int[] {1, 10}) {
                    meter.awaitBytesWritten(2 * 17_734_475L * 60 * minutes);
                    System.out.printf(
                            Locale.ROOT,
                            "Peak resident memory after %d minutes of video: %.0f MB%n",
                            minutes,
                            meter.peakResidentMb());
                }
            }
        } finally {
            Files.delete(clip);
        }
    }

    /** A noisy moving picture, in a temporary file. */
    static Path clip(int seconds, boolean withSound) throws IOException {
        Path clip = Files.createTempFile("dotclock", ".mp4");
        String graph = "testsrc2=s=720x576:r=25:d=" + seconds + ",noise=alls=6:allf=t,setsar=16/15[out0]"
                + (withSound ? ";anoisesrc=c=pink:a=0.3:d=" + seconds + "[out1]" : "");
        Commands.seconds(List.of(
                "ffmpeg",
                "-y",
                "-f",
                "lavfi",
                "-i",
                graph,
                "-c:v",
                "libx264",
                "-preset",
                "veryfast",
                "-pix_fmt",
                "yuv420p",
                clip.toString()));
        return clip;
    }
}
