package io.dotclock.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The window once it has warmed up, on a virtual display with Mesa's software renderer, as its title tells it. The property
 * {@code beside} names the launcher of another build to compare with.
 */
final class ViewerBench {
    private static final long WARM_UP_MS = 6000;
    private static final int LOOKS = 32;
    private static final long LOOK_GAP_MS = 250;
    private static final Pattern DROPPED = Pattern.compile("(\\d+) fields dropped");

    private record Reading(long atNanos, long processorNanos, long dropped, boolean fullQuality) {}

    private final String display;

    private ViewerBench(String display) {
        this.display = display;
    }

    static void run() throws IOException, InterruptedException {
        String beside = System.getProperty("beside");
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1280x1024x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            ViewerBench bench = new ViewerBench(":" + server.inputReader(UTF_8).readLine());
            System.out.println("\n| Window of 960 × 720, `tv` | Pictures a second | At full quality"
                    + " | Processor ms a picture |\n|---|---|---|---|");
            for (String launcher : beside == null ? List.of("./dotclock") : List.of(beside, "./dotclock")) {
                bench.measure(launcher, "PAL", 50);
                bench.measure(launcher, "NTSC", 60 / 1.001);
            }
        } finally {
            server.destroy();
        }
    }

    private void measure(String launcher, String standard, double fieldRateHz)
            throws IOException, InterruptedException {
        Process viewer = onDisplay(List.of(
                        launcher,
                        "generate",
                        "--standard",
                        standard,
                        "--pattern",
                        "bars75",
                        "--text",
                        "PLAY {counter}",
                        "-o",
                        "view"))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String window = xdotool("search", "--sync", "--onlyvisible", "--name", "Dotclock");
            Thread.sleep(WARM_UP_MS);
            Reading first = read(viewer, window);
            Reading last = first;
            int atFullQuality = 0;
            for (int look = 0; look < LOOKS; look++) {
                Thread.sleep(LOOK_GAP_MS);
                last = read(viewer, window);
                atFullQuality += last.fullQuality ? 1 : 0;
            }
            double seconds = (double) (last.atNanos - first.atNanos) / 1e9;
            double pictures = seconds * fieldRateHz - (double) (last.dropped - first.dropped);
            System.out.printf(
                    Locale.ROOT,
                    "| %s, `%s` | %.1f | %d%% | %.1f |%n",
                    standard,
                    launcher,
                    pictures / seconds,
                    100 * atFullQuality / LOOKS,
                    (double) (last.processorNanos - first.processorNanos) / 1e6 / pictures);
        } finally {
            viewer.destroy();
            viewer.waitFor();
        }
    }

    private Reading read(Process viewer, String window) throws IOException {
        String title = xdotool("getwindowname", window);
        Matcher dropped = DROPPED.matcher(title);
        if (!dropped.find()) {
            throw new IOException("the window's title counts no fields: " + title);
        }
        return new Reading(
                System.nanoTime(),
                viewer.info().totalCpuDuration().orElseThrow().toNanos(),
                Long.parseLong(dropped.group(1)),
                !title.contains("quality"));
    }

    private String xdotool(String... args) throws IOException {
        Process process = onDisplay(Commands.with(List.of("timeout", "120", "xdotool"), args))
                .start();
        String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("the window is not there");
        }
        return answer;
    }

    private ProcessBuilder onDisplay(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("DISPLAY", display);
        return builder;
    }
}
