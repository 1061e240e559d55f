package io.dotclock.playout;

import io.dotclock.playout.internal.control.ControlChannel;
import io.dotclock.playout.internal.control.ControlPort;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.function.Consumer;

/**
 * Changes a run while it goes on. Any thread but the run's own may use it. A command is one of these:
 *
 * <ul>
 *   <li>a line of a bus script, or {@code text} and a new text;
 *   <li>{@code next}, {@code previous}, or {@code load} and an input to take the playlist's place;
 *   <li>{@code pause}, which also ends a pause, {@code pause on}, {@code pause off} or {@code resume};
 *   <li>{@code tape} and what {@link io.dotclock.formats.TapeSettings} takes;
 * <li>{@code volume} and what {@link Sound#volume} takes.
 * </ul>
 *
 */
public final class Control {
    private final ControlChannel channel;
    private final ControlPort port;

    Control(ControlChannel channel, ControlPort port) {
        this.channel = channel;
        this.port = port;
    }

    /**
     * Returns when the command has been carried out, waits included, and so not before the run has started.
     *
     * @throws io.dotclock.signal.BadInputException if it is no command, or the run ends first
     */
    public void execute(String command) {
        channel.execute(command);
    }

    /** Takes commands from a stream, on a thread of its own. Each gets a reply: {@code ok}, or {@code error:} and a cause. */
    public void serve(InputStream commands, Consumer<String> replies) {
        port.serve(commands, replies);
    }

    /** The same for the clients of a TCP port, until the run is closed. Returns the address, with its port if that was 0. */
    public InetSocketAddress listen(InetSocketAddress address) throws IOException {
        return port.listen(address);
    }
}
