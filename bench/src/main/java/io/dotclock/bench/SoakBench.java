package io.dotclock.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Half an hour of mixed clips and dying streams, with changing text, into a simulated FL2000 whose crystal is 200 ppm
 * faster than the sound card's. {@code SOAK_MINUTES} gives another length. Needs gcc, libosmo-fl2k and PulseAudio with parec.
 */
final class SoakBench {
    private static final double ADAPTER_RATE_HZ = 17_735_845 * (1 + 200e-6);

    /** The DAC's mean over a few lines, which only a white picture reaches. */
    private static final double FLASH_CODE = 150;

    private static final int REPORTS = 6;

    private SoakBench() {}

    static void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("bench/target"), "soak").toAbsolutePath();
        Commands.seconds(
                List.of("gcc", "-O2", "-shared", "-fPIC", "-o", folder + "/usb.so", "cli/src/test/c/fake-libusb.c"));
        try (SoakProgramme programme = new SoakProgramme(folder);
                NullCard card = new NullCard(folder)) {
            Process soak = start(folder, programme, card);
            try (Meter meter = new Meter(soak)) {
                play(soak, meter, Double.parseDouble(System.getenv().getOrDefault("SOAK_MINUTES", "30")));
                interrupt(soak);
            }
            Commands.seconds(List.of("ffmpeg", "-xerror", "-i", folder + "/sound.wav", "-f", "null", "-"));
            Files.delete(folder.resolve("sound.wav"));
            List<String> log = Files.readAllLines(folder.resolve("log"));
            for (String word :
                    List.of("underrun", "broke off", "cannot be opened", "has stalled", "slower than real time")) {
                System.out.println("Messages with '" + word + "': "
                        + log.stream().filter(line -> line.contains(word)).count());
            }
            reportLipSync(flashes(folder.resolve("levels")), card.beeps);
        }
    }

    private static Process start(Path folder, SoakProgramme programme, NullCard card) throws IOException {
        List<String> command = Commands.with(
                List.of(
                        "env",
                        "--default-signal=INT",
                        "LD_PRELOAD=" + folder + "/usb.so",
                        "FAKE_RATE=" + ADAPTER_RATE_HZ,
                        "FAKE_LEVELS=" + folder + "/levels"),
                Commands.dotclock(
                                "generate",
                                "--input",
                                programme.list.toString(),
                                "--shuffle",
                                "--loop",
                                "--logo",
                                programme.logo.toString(),
                                "--duration",
                                "24h",
                                "--control",
                                "-",
                                "-o",
                                "fl2k",
                                "--sound-out",
                                "0",
                                "--sound-out",
                                folder + "/sound.wav")
                        .toArray(String[]::new));
        return card.connect(new ProcessBuilder(command))
                .redirectError(folder.resolve("log").toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void play(Process soak, Meter meter, double minutes) throws IOException, InterruptedException {
        PrintWriter control = new PrintWriter(new OutputStreamWriter(soak.getOutputStream(), UTF_8), true);
        long startNanos = System.nanoTime();
        long changes = 0;
        System.out.printf(
                "%n| Minutes | Peak resident MB | Fewest open files | Most child processes |%n|---|---|---|---|%n");
        for (int report = 1; report <= REPORTS; report++) {
            long files = Long.MAX_VALUE;
            long children = 0;
            while ((double) (System.nanoTime() - startNanos) < 60e9 * minutes * report / REPORTS) {
                if (soak.waitFor(100, TimeUnit.MILLISECONDS)) {
                    throw new IOException("the run ended with exit code " + soak.exitValue());
                }
                control.println("text {title}\\nCHANGE " + changes + " {clock}");
                if (++changes % 10 == 0) {
                    try (Stream<Path> open = Files.list(Path.of("/proc/" + soak.pid() + "/fd"))) {
                        files = Math.min(files, changes < 100 ? files : open.count());
                    }
                    children = Math.max(children, soak.descendants().count());
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %.0f | %.0f | %d | %d |%n",
                    minutes * report / REPORTS,
                    meter.peakResidentMb(),
                    files,
                    children);
        }
    }

    private static void interrupt(Process soak) throws IOException, InterruptedException {
        List<ProcessHandle> children = soak.descendants().toList();
        long startNanos = System.nanoTime();
        Commands.seconds(List.of("sh", "-c", "kill -INT " + soak.pid()));
        int exitCode = soak.waitFor();
        System.out.printf(
                Locale.ROOT,
                "%nCtrl-C: exit code %d after %.2f s, with %d child processes left%n",
                exitCode,
                (double) (System.nanoTime() - startNanos) / 1e9,
                children.stream().filter(ProcessHandle::isAlive).count());
    }

    /** When the first white lines of each went out. */
    private static List<Double> flashes(Path levels) throws IOException {
        DoubleBuffer entries = ByteBuffer.wrap(Files.readAllBytes(levels))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
        List<Double> flashes = new ArrayList<>();
        for (double lastWhite = 0; entries.remaining() >= 2; ) {
            double seconds = entries.get();
            if (entries.get() > FLASH_CODE) {
                if (seconds - lastWhite > 0.2) {
                    flashes.add(seconds);
                }
                lastWhite = seconds;
            }
        }
        return flashes;
    }

    /** Each beep against the nearest flash. One with none near, as where a stream was cut, is counted apart. */
    private static void reportLipSync(List<Double> flashes, List<Double> beeps) {
        double[] lateMs = beeps.stream()
                .mapToDouble(beep -> flashes.stream()
                        .map(flash -> 1000 * (beep - flash))
                        .min(Comparator.comparingDouble(Math::abs))
                        .orElseThrow())
                .filter(ms -> Math.abs(ms) < 300)
                .toArray();
        System.out.printf("%d flashes, %d beeps, %d pairs%n", flashes.size(), beeps.size(), lateMs.length);
        System.out.printf(
                "%n| Sound after picture, ms | Least | Median | Most | Beyond 20 ms |%n|---|---|---|---|---|%n");
        row("All pairs", lateMs);
        row("The last 100", Arrays.copyOfRange(lateMs, Math.max(0, lateMs.length - 100), lateMs.length));
    }

    private static void row(String name, double[] ms) {
        DoubleSummaryStatistics range = Arrays.stream(ms).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.1f | %d |%n",
                name,
                range.getMin(),
                Commands.median(ms),
                range.getMax(),
                Arrays.stream(ms).filter(late -> Math.abs(late) > 20).count());
    }
}
