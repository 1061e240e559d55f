package io.dotclock.playout.internal.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.internal.Threads;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.Notices;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** Listens for live control on a stream or on a TCP port, on threads that cannot hold up the exit. */
public final class ControlPort implements Closeable {
    static final int MAX_CLIENTS = 8;

    private final ControlChannel channel;
    private final Notices notices;
    private final Semaphore places = new Semaphore(MAX_CLIENTS);
    private final List<ServerSocket> servers = new CopyOnWriteArrayList<>();

    public ControlPort(ControlChannel channel, Notices notices) {
        this.channel = channel;
        this.notices = notices;
    }

    public void serve(InputStream commands, Consumer<String> replies) {
        spawn(() -> channel.serve(commands, replies, false));
    }

    /** Each client gets its own replies. Returns the address that was taken. */
    public InetSocketAddress listen(InetSocketAddress address) throws IOException {
        ServerSocket socket = new ServerSocket(address.getPort(), MAX_CLIENTS, address.getAddress());
        servers.add(socket);
        spawn(() -> {
            while (!socket.isClosed()) {
                admit(socket.accept());
            }
        });
        return new InetSocketAddress(socket.getInetAddress(), socket.getLocalPort());
    }

    @Override
    public void close() throws IOException {
        if (channel.isBehind()) {
            notices.say(
                    Notice.Kind.ALTERED,
                    "the signal ended before every control line was carried out; " + Setting.BUS_FILE.mention()
                            + " plays a script in signal time");
        }
        InTurn.all(servers, ServerSocket::close);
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
        Threads.start("control", () -> {
            try {
                conversation.run();
            } catch (IOException hungUp) {
                // The other end, or the run, has closed the connection; the signal goes on without it.
            }
        });
    }
}
