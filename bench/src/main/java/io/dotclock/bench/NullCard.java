package io.dotclock.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A sound card that is PulseAudio's null sink, which runs by the system's clock; and the beeps that it has played. */
final class NullCard implements AutoCloseable {
    private static final double RATE_HZ = 48_000;
    private static final int CHUNK_FRAMES = 240;
    private static final int THRESHOLD = 2500;

    /** A beep is timed by the promptest of the chunks in the next half second. */
    private static final int TIMING_CHUNKS = 100;

    /** In seconds of {@link System#nanoTime}. */
    final List<Double> beeps = new CopyOnWriteArrayList<>();

    private final Map<String, String> environment;
    private final Process server;
    private final Process recorder;

    NullCard(Path folder) throws IOException, InterruptedException {
        Path socket = folder.resolve("socket");
        Files.writeString(folder.resolve(".asoundrc"), "pcm.!default { type pulse }");
        environment = Map.of(
                "HOME", folder.toString(), "XDG_RUNTIME_DIR", folder.toString(), "PULSE_SERVER", "unix:" + socket);
        server = start(
                "pulseaudio",
                "-n",
                "--exit-idle-time=-1",
                "-L",
                "module-native-protocol-unix auth-anonymous=1 socket=" + socket,
                "-L",
                "module-null-sink sink_name=card rate=48000 norewinds=1");
        while (!Files.exists(socket) && server.isAlive()) {
            Thread.sleep(50);
        }
        recorder = start(
                "parec", "-d", "card.monitor", "--latency-msec=10", "--format=s16be", "--rate=48000", "--channels=1");
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
    }

    /** Makes it the default card of a process. */
    ProcessBuilder connect(ProcessBuilder builder) {
        builder.environment().putAll(environment);
        return builder;
    }

    @Override
    public void close() {
        recorder.destroy();
        server.destroy();
        server.onExit().join();
    }

    private Process start(String... command) throws IOException {
        return connect(new ProcessBuilder(command))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private void listen() {
        ByteBuffer chunk = ByteBuffer.allocate(Short.BYTES * CHUNK_FRAMES);
        long lastLoud = 0;
        long beep = -1;
        double zeroSeconds = 0;
        try (InputStream in = recorder.getInputStream()) {
            for (long frames = 0;
                    in.readNBytes(chunk.array(), 0, chunk.capacity()) == chunk.capacity();
                    frames += CHUNK_FRAMES) {
                for (int i = 0; i < CHUNK_FRAMES; i++) {
                    if (Math.abs(chunk.getShort(Short.BYTES * i)) > THRESHOLD) {
                        if (frames + i - lastLoud > RATE_HZ / 5) {
                            beep = frames + i;
                            zeroSeconds = Double.MAX_VALUE;
                        }
                        lastLoud = frames + i;
                    }
                }
                zeroSeconds = Math.min(
                        zeroSeconds, (double) System.nanoTime() / 1e9 - (double) (frames + CHUNK_FRAMES) / RATE_HZ);
                if (beep >= 0 && frames - beep > TIMING_CHUNKS * CHUNK_FRAMES) {
                    beeps.add(zeroSeconds + (double) beep / RATE_HZ);
                    beep = -1;
                }
            }
        } catch (IOException closed) {
            // The recorder has been stopped.
        }
    }
}
