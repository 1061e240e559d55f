package io.dotclock.bench;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** A playlist of clips of many kinds, and of streams that die. Each video flashes and beeps once a second. */
final class SoakProgramme implements AutoCloseable {
    private static final int SECONDS = 20;

    /** Name, size, frames a second as a fraction, and coding. */
    private static final List<String> CLIPS = List.of(
            "pal.mp4 720x576 25 1 -aspect 4:3 -preset veryfast",
            "film.mkv 1280x720 24000 1001 -preset veryfast -c:a ac3 -af pan=5.1|c0=c0|c1=c0|c2=c0",
            "ntsc.ts 720x480 30000 1001 -aspect 4:3 -c:v mpeg2video -q:v 4 -flags +ildct+ilme -c:a mp2",
            "game.mkv 640x480 50 1 -preset veryfast -c:a flac",
            "stream.ts 640x360 25 1 -preset veryfast -g 25 -c:a aac");

    final Path list;
    final Path logo;

    private final byte[] stream;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger requests = new AtomicInteger();

    SoakProgramme(Path folder) throws IOException {
        for (String clip : CLIPS) {
            film(folder, List.of(clip.split(" ", -1)));
        }
        logo = folder.resolve("logo.png");
        picture("testsrc=s=160x90,format=rgba,colorchannelmixer=aa=0.6", logo);
        picture("smptebars=s=1920x1080", folder.resolve("still.jpg"));
        Files.writeString(folder.resolve("broken.mp4"), "not a video");
        stream = Files.readAllBytes(folder.resolve("stream.ts"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        list = Files.write(
                folder.resolve("evening.m3u"),
                List.of(
                        "pal.mp4",
                        "film.mkv",
                        "ntsc.ts",
                        "game.mkv",
                        "still.jpg",
                        "broken.mp4",
                        "missing.mkv",
                        url + "dying.ts",
                        url + "gone.ts"));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    /** In turn it breaks off, refuses, stalls, and arrives whole. */
    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            int turn = exchange.getRequestURI().getPath().contains("gone") ? -1 : requests.getAndIncrement() % 4;
            if (turn == -1 || turn == 1) {
                exchange.sendResponseHeaders(turn == 1 ? 503 : 404, -1);
                return;
            }
            exchange.sendResponseHeaders(200, stream.length);
            exchange.getResponseBody().write(stream, 0, turn == 3 ? stream.length : stream.length / 2);
            exchange.getResponseBody().flush();
            if (turn == 2) {
                LockSupport.parkNanos(60_000_000_000L);
            }
        }
    }

    private static void film(Path folder, List<String> words) throws IOException {
        double hz = Double.parseDouble(words.get(2)) / Double.parseDouble(words.get(3));
        long period = Math.round(hz);
        String video = String.format(
                Locale.ROOT,
                "testsrc2=s=%s:r=%s/%s:d=%d,noise=alls=6:allf=t,lutyuv=y=val*0.7,drawbox=c=white:t=fill:enable='between(mod(n,%d),10,13)'",
                words.get(1),
                words.get(2),
                words.get(3),
                SECONDS,
                period);
        String sound = String.format(
                Locale.ROOT,
                "aevalsrc='0.5*cos(2*PI*1000*t)*between(mod(t,%.9f),%.9f,0.6)':s=44100:d=%d",
                period / hz,
                10 / hz,
                SECONDS);
        Commands.seconds(Commands.with(
                Commands.with(
                        List.of("ffmpeg", "-y", "-f", "lavfi", "-i", video, "-f", "lavfi", "-i", sound),
                        words.subList(4, words.size()).toArray(String[]::new)),
                folder.resolve(words.get(0)).toString()));
    }

    private static void picture(String source, Path file) throws IOException {
        Commands.seconds(List.of("ffmpeg", "-y", "-f", "lavfi", "-i", source, "-frames:v", "1", file.toString()));
    }
}
