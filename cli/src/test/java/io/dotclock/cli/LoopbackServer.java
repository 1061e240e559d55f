package io.dotclock.cli;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves a folder on this machine, with ranges, and can be made to fail as real servers do. */
final class LoopbackServer implements AutoCloseable {
    enum Trouble {
        NONE,
        BREAKS_OFF,
        IS_BUSY
    }

    /** Each request's path, user agent and referrer. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final Path folder;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Queue<Trouble> troubles;

    /** The first requests meet these troubles in turn. */
    LoopbackServer(Path folder, Trouble... troubles) throws IOException {
        this.folder = folder;
        this.troubles = new ConcurrentLinkedQueue<>(List.of(troubles));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    String url(String name) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + name;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(1);
            requests.add(name + " " + exchange.getRequestHeaders().getFirst("User-Agent") + " "
                    + exchange.getRequestHeaders().getFirst("Referer"));
            Trouble trouble = Objects.requireNonNullElse(troubles.poll(), Trouble.NONE);
            if (trouble == Trouble.IS_BUSY || !Files.exists(folder.resolve(name))) {
                exchange.sendResponseHeaders(trouble == Trouble.IS_BUSY ? 503 : 404, -1);
                return;
            }
            byte[] file = Files.readAllBytes(folder.resolve(name));
            String range =
                    Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Range"), "bytes=0-");
            int from = Math.min(file.length, Integer.parseInt(range.replaceAll("bytes=|-.*", "")));
            exchange.getResponseHeaders()
                    .add("Content-Range", "bytes " + from + "-" + (file.length - 1) + "/" + file.length);
            exchange.sendResponseHeaders(206, file.length == from ? -1 : file.length - from);
            exchange.getResponseBody()
                    .write(file, from, (file.length - from) / (trouble == Trouble.BREAKS_OFF ? 2 : 1));
            exchange.getResponseBody().flush();
        }
    }
}
