package io.dotclock.platform.internal;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An FL2000 USB-VGA adapter: three 8-bit DACs that pull their samples a buffer at a time. */
public final class Fl2kDevice implements Closeable {
    /** The DACs in the order red, green, blue; VGA pins 1 to 3, with grounds on 6 to 8. */
    public static final int CHANNELS = 3;

    public static final int BUFFER_SAMPLES = 1_310_720;
    public static final int BUFFERS_IN_FLIGHT = 4;
    /** Between the callback and the wire: those in flight, and two spare. */
    public static final int BUFFERS_IN_LIBRARY = BUFFERS_IN_FLIGHT + 2;
    /** Into 75 Ω, and only roughly: it varies between adapters. */
    public static final double FULL_SCALE_VOLTS = 0.7;

    private static final int LIBUSB_ERROR_ACCESS = -3;
    private static final long CLOSE_PATIENCE_MS = 700;
    // The offsets in fl2k_data_info_t, after its leading pointer.
    private static final int UNDERFLOWS = 0;
    private static final int DEVICE_ERROR = 12;
    private static final int SIGNED = 16;
    private static final int INTEGER_BYTES = 20;

    /** Called on the library's thread, so it must not wait. */
    public interface Feeder {
        /**
         * Returns a direct buffer for each channel, which must stay untouched until the next call.
         *
         * @param underflows the transfers that the library has had to send twice, in all
         */
        ByteBuffer[] next(int underflows);

        /** The adapter has gone. */
        void lost();
    }

    private final Fl2kLibrary library;
    private final Pointer device;
    /** Held so that it is not collected while the library can call it. */
    private Fl2kLibrary.@Nullable TransmitCallback callback;

    private boolean closed;

    private Fl2kDevice(Fl2kLibrary library, Pointer device) {
        this.library = library;
        this.device = device;
    }

    /** The adapters' names, by index. */
    public static List<String> list() throws IOException {
        Fl2kLibrary library = Fl2kLibrary.load();
        return IntStream.range(0, library.fl2k_get_device_count())
                .mapToObj(library::fl2k_get_device_name)
                .toList();
    }

    public static Fl2kDevice open(int index) throws IOException {
        Fl2kLibrary library = Fl2kLibrary.load();
        int count = library.fl2k_get_device_count();
        if (index >= count) {
            throw new IOException(
                    count == 0
                            ? "no FL2000 adapter is plugged in; use a USB 3 port, and check that lsusb shows 1d5c:2000"
                            : "there is no FL2000 adapter " + index + "; 'dotclock devices' lists them");
        }
        PointerByReference device = new PointerByReference();
        int result = library.fl2k_open(device, index);
        if (result < 0) {
            throw new IOException(
                    result == LIBUSB_ERROR_ACCESS
                            ? "permission to use the FL2000 adapter is denied; copy native-config/60-dotclock-fl2k.rules to /etc/udev/rules.d and plug it in again"
                            : "cannot open the FL2000 adapter (libusb error " + result
                                    + "); close any other program that uses it, or plug it in again");
        }
        return new Fl2kDevice(library, device.getValue());
    }

    /** Returns the rate that the adapter really took: the nearest that its PLL can make, however far off that is. */
    public int setRateHz(int hz) throws IOException {
        if (library.fl2k_set_sample_rate(device, hz) < 0) {
            throw new IOException("the FL2000 adapter did not take its sample rate; plug it in again");
        }
        return library.fl2k_get_sample_rate(device);
    }

    /** Returns at once, and also reports success when no transfer could be submitted. */
    public void start(Feeder feeder) throws IOException {
        int size = Native.POINTER_SIZE;
        int buffers = (size + INTEGER_BYTES + size - 1) / size * size;
        callback = info -> {
            if (info.getInt(size + DEVICE_ERROR) != 0) {
                feeder.lost();
                return;
            }
            ByteBuffer[] channels = feeder.next(info.getInt(size + UNDERFLOWS));
            info.setInt(size + SIGNED, 0);
            for (int channel = 0; channel < CHANNELS; channel++) {
                info.setPointer(buffers + (long) channel * size, Native.getDirectBufferPointer(channels[channel]));
            }
        };
        // Keeping the thread attached saves making a Java thread for every call, and a daemon cannot hold up the exit.
        Native.setCallbackThreadInitializer(callback, new CallbackThreadInitializer(true, false, "fl2k"));
        if (library.fl2k_start_tx(device, callback, null, 0) < 0) {
            throw new IOException("the FL2000 adapter did not start; plug it in again");
        }
    }

    /** The library's close can wait for ever on an adapter that has gone, so it is given only a moment. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        Thread closer = new Thread(
                () -> {
                    if (callback != null) {
                        library.fl2k_stop_tx(device);
                    }
                    library.fl2k_close(device);
                },
                "fl2k close");
        closer.setDaemon(true);
        closer.start();
        try {
            closer.join(CLOSE_PATIENCE_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
