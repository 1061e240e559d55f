package io.dotclock.bench;

import io.dotclock.formats.Recording;
import io.dotclock.receiver.Decoder;
import io.dotclock.receiver.Separation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The 3D filter beside ld-chroma-decoder, on pictures encoded by ld-chroma-encoder: their PSNR, and their speed on one
 * core. The pictures are ffmpeg's own, and any photographs and videos in the folder that DOTCLOCK_PICTURES names.
 */
final class SeparationBench {
    private static final int FRAMES = 12;
    private static final int TIMED_FRAMES = 250;
    /** Left out of the comparison, since blanking cuts into the picture there. */
    private static final int SIDE_PIXELS = 24;

    private static final int END_ROWS = 8;

    /** {@code filters} for ffmpeg make a picture for each field if {@code byField}, and else for each frame. */
    private record Clip(String name, List<String> input, String filters, boolean byField) {}

    private final Path folder;

    private SeparationBench(Path folder) {
        this.folder = folder;
    }

    static void run() throws IOException {
        SeparationBench bench = new SeparationBench(Files.createTempDirectory("dotclock"));
        try {
            if (PeerCodec.isInstalled()) {
                bench.quality();
            } else {
                System.out.println(
                        "\nWithout ld-chroma-encoder and ld-chroma-decoder on the PATH, only our own speed is measured.");
            }
            bench.speed();
        } finally {
            try (Stream<Path> files = Files.list(bench.folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(bench.folder);
        }
    }

    private void quality() throws IOException {
        System.out.println(
                "\n| PSNR, dB | PAL: by lines | `3d` | `transform3d` | NTSC: by lines | `3d` | `ntsc3d` |\n|---|---|---|---|---|---|---|");
        for (Clip clip : clips()) {
            System.out.println("| " + clip.name + " |" + figures(clip, PeerCodec.PAL) + figures(clip, PeerCodec.NTSC));
        }
    }

    private static List<Clip> clips() throws IOException {
        List<Clip> clips = new ArrayList<>();
        clips.add(new Clip("testsrc2", List.of("-f", "lavfi", "-i", "testsrc2=s=768x576:r=50"), "null", true));
        clips.add(new Clip(
                "mandelbrot",
                List.of("-f", "lavfi", "-i", "mandelbrot=s=1024x768:r=50:start_scale=0.3"),
                "null",
                true));
        String named = System.getenv("DOTCLOCK_PICTURES");
        try (Stream<Path> files = named == null ? Stream.empty() : Files.list(Path.of(named))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.matches("(?i).*\\.(png|jpe?g)")) {
                    List<String> input = List.of("-loop", "1", "-i", file.toString());
                    clips.add(new Clip(name, input, "null", false));
                    clips.add(new Clip(name + ", panned", input, "scale=1700:1300,crop=1536:1152:5*n:2*n", true));
                } else {
                    clips.add(new Clip(name, List.of("-ss", "3", "-i", file.toString()), "null", true));
                }
            }
        }
        return clips;
    }

    private String figures(Clip clip, PeerCodec peer) throws IOException {
        Path source = folder.resolve("source.rgb");
        Path tbc = folder.resolve("clip.tbc");
        Path decoded = folder.resolve("decoded.rgb");
        String scale = ",scale=%d:" + peer.height() + ":flags=lanczos";
        String filters = "format=gbrp," + clip.filters + scale.replace("%d", "" + peer.ourWidth())
                + (clip.byField ? "," + peer.interlacing() : "") + scale.replace("%d", "" + peer.width());
        Commands.seconds(Commands.with(
                Commands.with(List.of("ffmpeg", "-nostdin", "-y"), clip.input.toArray(String[]::new)),
                "-vf",
                filters,
                "-vsync",
                "0",
                "-frames:v",
                "" + FRAMES,
                "-pix_fmt",
                "rgb48le",
                "-f",
                "rawvideo",
                source.toString()));
        Commands.seconds(peer.encode(source, tbc));
        Commands.seconds(peer.decode(tbc, "rgb", decoded));
        List<int[]> truth = read(source, peer, 0);
        return String.format(
                Locale.ROOT,
                " %.1f | %.1f | %.1f |",
                psnrDb(truth, decode(tbc, peer, Separation.AUTO), peer.ourWidth()),
                psnrDb(truth, decode(tbc, peer, Separation.THREE_D), peer.ourWidth()),
                psnrDb(truth, read(decoded, peer, peer.droppedRows()), peer.ourWidth()));
    }

    private static List<int[]> decode(Path tbc, PeerCodec peer, Separation separation) throws IOException {
        try (Recording recording =
                Recording.builder(tbc).standard(peer.standard()).open()) {
            Decoder decoder = Decoder.builder(recording).separation(separation).build();
            return Stream.generate(decoder::next)
                    .takeWhile(Optional::isPresent)
                    .map(next -> next.orElseThrow().rgb())
                    .toList();
        }
    }

    /** The peer's frames on our pixels, but for the sides. */
    private static List<int[]> read(Path file, PeerCodec peer, int droppedRows) throws IOException {
        ShortBuffer samples = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        Resampling resampling = peer.toOurPixels();
        int width = peer.ourWidth();
        int rows = peer.height() - droppedRows;
        List<int[]> frames = new ArrayList<>();
        for (int frame = 0; frame < samples.limit() / (3 * peer.width() * rows); frame++) {
            int[] rgb = new int[width * width * 3 / 4];
            for (int y = 0; y < rgb.length / width; y++) {
                int rowStart = 3 * peer.width() * (frame * rows + peer.topRow() - droppedRows + y);
                for (int x = SIDE_PIXELS; x < width - SIDE_PIXELS; x++) {
                    rgb[y * width + x] = resampling.rgb(samples, rowStart, x);
                }
            }
            frames.add(rgb);
        }
        return frames;
    }

    private static double psnrDb(List<int[]> truth, List<int[]> decoded, int width) throws IOException {
        if (decoded.size() != truth.size()) {
            throw new IOException(decoded.size() + " frames were decoded from " + truth.size());
        }
        long squares = 0;
        long count = 0;
        for (int frame = 0; frame < truth.size(); frame++) {
            int[] wanted = truth.get(frame);
            int[] got = decoded.get(frame);
            for (int i = END_ROWS * width; i < wanted.length - END_ROWS * width; i++) {
                for (int shift = 0;
                        shift < 24 && i % width >= SIDE_PIXELS && i % width < width - SIDE_PIXELS;
                        shift += 8) {
                    int error = (wanted[i] >> shift & 0xFF) - (got[i] >> shift & 0xFF);
                    squares += (long) error * error;
                    count++;
                }
            }
        }
        return 10 * Math.log10(255.0 * 255 * count / squares);
    }

    /** Whole runs from a .tbc file to Y4M, the start of the JVM included. */
    private void speed() throws IOException {
        System.out.println("\n| Frames a second on one core | `3d` | ld-chroma-decoder |\n|---|---|---|");
        Path tbc = folder.resolve("timed.tbc");
        List<String> oneCore = List.of("taskset", "-c", "0");
        for (PeerCodec peer : List.of(PeerCodec.PAL, PeerCodec.NTSC)) {
            Commands.seconds(Commands.dotclock(
                    "generate",
                    "--standard",
                    peer.system(),
                    "--pattern",
                    "card",
                    "--text",
                    "PLAY {counter}",
                    "--fields",
                    "" + 2 * TIMED_FRAMES,
                    "-o",
                    tbc.toString()));
            double ours = TIMED_FRAMES
                    / Commands.seconds(Commands.with(
                            oneCore, "./dotclock", "decode", tbc.toString(), "--filter", "3d", "-o", "/dev/null"));
            String theirs = "";
            if (PeerCodec.isInstalled()) {
                double speed = TIMED_FRAMES
                        / Commands.seconds(Commands.with(
                                oneCore,
                                peer.decode(tbc, "y4m", Path.of("/dev/null")).toArray(String[]::new)));
                theirs = String.format(Locale.ROOT, "%.1f (ours is %.1f times that)", speed, ours / speed);
            }
            System.out.printf(
                    Locale.ROOT, "| %s | %.1f | %s |%n", peer.system().toUpperCase(Locale.ROOT), ours, theirs);
        }
    }
}
