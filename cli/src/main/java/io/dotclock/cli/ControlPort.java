package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.signal.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Listens for live control on standard input or on a TCP port, on threads that cannot hold up the exit. */
final class ControlPort implements Closeable {
    static final int MAX_CLIENTS = 8;

    private static final Pattern ADDRESS = Pattern.compile("tcp:(?:(.+):)?(\\d{1,5})");

    private final ControlChannel channel;
    private final Messages messages;
    private final Semaphore places = new Semaphore(MAX_CLIENTS);
    private final @Nullable ServerSocket server;

    /** {@code replies} is for {@code -}; a TCP client gets its own. */
    ControlPort(String address, ControlChannel channel, Consumer<String> replies, Messages messages)
            throws IOException {
        this.channel = channel;
        this.messages = messages;
        if (address.equals("-")) {
            server = null;
            spawn(() -> channel.serve(System.in, replies, false));
            return;
        }
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
            throw new BadInputException("--control '" + address + "' is not -, tcp:PORT or tcp:ADDRESS:PORT");
        }
        ServerSocket socket;
        try {
            InetAddress host = parts.group(1) == null
                    ? InetAddress.getLoopbackAddress()
                    : InetAddress.getAllByName(parts.group(1))[0];
            socket = new ServerSocket(Integer.parseInt(parts.group(2)), MAX_CLIENTS, host);
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen on " + address + ": " + FileErrors.cause(e) + "; choose another port", e);
        }
        server = socket;
        messages.say(
                "listening for control on " + socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort());
        spawn(() -> {
            while (!socket.isClosed()) {
                admit(socket.accept());
            }
        });
    }

    @Override
    public void close() throws IOException {
        if (channel.isBehind()) {
            messages.say(
                    "the signal ended before every control line was carried out; --bus plays a script in signal time");
        }
        if (server != null) {
            server.close();
        }
    }

    private void admit(Socket client) {
        boolean admitted = places.tryAcquire();
        spawn(() -> {
            try (client) {
                client.setTcpNoDelay(true);
                PrintWriter out = new PrintWriter(new OutputStreamWriter(client.getOutputStream(), UTF_8), true);
                if (admitted) {
                    channel.serve(client.getInputStream(), out::println, true);
                } else {
                    out.println("error: there are already " + MAX_CLIENTS + " clients");
                }
            } finally {
                places.release(admitted ? 1 : 0);
            }
        });
    }

    private interface Conversation {
        void run() throws IOException;
    }

    private static void spawn(Conversation conversation) {
        Thread thread = new Thread(
                () -> {
                    try {
                        conversation.run();
                    } catch (IOException hungUp) {
                        // The other end, or the run, has closed the connection; the signal goes on without it.
                    }
                },
                "control");
        thread.setDaemon(true);
        thread.start();
    }
}
