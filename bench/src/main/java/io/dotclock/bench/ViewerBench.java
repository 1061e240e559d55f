package io.dotclock.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pictures a second in the window, on a virtual display with Mesa's software renderer. */
final class ViewerBench {
    private static final int SECONDS = 20;

    private ViewerBench() {}

    static void run() throws IOException {
        System.out.println("\n| Window of 960 × 720 | Pictures a second |\n|---|---|");
        for (String standard : List.of("pal", "ntsc")) {
            Process process = new ProcessBuilder(Commands.with(
                            List.of("xvfb-run", "-a", "-s", "-screen 0 1280x1024x24", "./dotclock"),
                            "generate",
                            "--standard",
                            standard,
                            "--pattern",
                            "bars75",
                            "--text",
                            "PLAY {counter}",
                            "--duration",
                            SECONDS + "s",
                            "-o",
                            "view"))
                    .redirectErrorStream(true)
                    .start();
            String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(messages);
            }
            Matcher shown = Pattern.compile("showed (\\d+) of").matcher(messages);
            System.out.printf(
                    Locale.ROOT,
                    "| %s, `tv` | %s |%n",
                    standard.toUpperCase(Locale.ROOT),
                    shown.find() ? Integer.parseInt(shown.group(1)) / SECONDS : "over 90% of the fields");
        }
    }
}
