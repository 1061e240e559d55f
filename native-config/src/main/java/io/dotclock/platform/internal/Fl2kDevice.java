package io.dotclock.platform.internal;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.dotclock.platform.internal.Fl2kException.Fault;
import java.io.Closeable;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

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

    /** The system property that names a library which lies somewhere unusual. */
    public static final String LIBRARY_PROPERTY = "dotclock.fl2k";

    /** The library's threads may outlast a close, so their callbacks and buffers must never be collected. */
    private static final List<Object> IN_NATIVE_USE = new CopyOnWriteArrayList<>();
    /** Longer than a buffer lasts at the lowest rate. */
    private static final long STOP_PATIENCE_MS = 400;
    // The offsets in fl2k_data_info_t, after its leading pointer.
    private static final int UNDERFLOWS = 0;
    private static final int DEVICE_ERROR = 12;
    private static final int SIGNED = 16;
    private static final int INTEGER_BYTES = 20;

    /** Called on the library's threads, so it must not wait. */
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
    private final int adaptersAtOpening;
    private final boolean early;
    private final CountDownLatch parked = new CountDownLatch(1);
    private boolean started;
    private volatile boolean lost;
    private volatile boolean closed;

    private Fl2kDevice(Fl2kLibrary library, Pointer device, int adaptersAtOpening) {
        this.library = library;
        this.device = device;
        this.adaptersAtOpening = adaptersAtOpening;
        early = Fl2kLibrary.isEarly(library);
    }

    /** Whether there is a libosmo-fl2k, and it is older than 0.2. */
    public static boolean hasEarlyLibrary() {
        try {
            return Fl2kLibrary.isEarly(loadLibrary());
        } catch (Fl2kException e) {
            return false;
        }
    }

    /** The adapters' names, by index. */
    public static List<String> list() throws Fl2kException {
        Fl2kLibrary library = loadLibrary();
        return IntStream.range(0, library.fl2k_get_device_count())
                .mapToObj(library::fl2k_get_device_name)
                .toList();
    }

    public static Fl2kDevice open(int index) throws Fl2kException {
        Fl2kLibrary library = loadLibrary();
        int count = library.fl2k_get_device_count();
        if (index >= count) {
            throw new Fl2kException(count == 0 ? Fault.NO_ADAPTER : Fault.NO_SUCH_ADAPTER);
        }
        PointerByReference device = new PointerByReference();
        check(library.fl2k_open(device, index));
        return new Fl2kDevice(library, device.getValue(), count);
    }

    /** Returns the rate that the adapter really took: the nearest that its PLL can make, however far off that is. */
    public int setRateHz(int hz) throws Fl2kException {
        check(library.fl2k_set_sample_rate(device, hz));
        return library.fl2k_get_sample_rate(device);
    }

    /** Returns at once, and also reports success when no transfer could be submitted. */
    public void start(Feeder feeder) throws Fl2kException {
        Runnable lose = () -> {
            lost = true;
            feeder.lost();
        };
        CompletableFuture<Boolean> guarded = new CompletableFuture<>();
        Fl2kLibrary.TransmitCallback callback = info -> {
            guarded.join();
            if (info.getInt(Native.POINTER_SIZE + DEVICE_ERROR) != 0) {
                lose.run();
            } else if (early && (closed || lost)) {
                parkForEver();
            } else if (!closed) {
                fill(info, feeder);
            }
        };
        // Keeping the thread attached saves making a Java thread for every call, and a daemon cannot hold up the exit.
        Native.setCallbackThreadInitializer(callback, new CallbackThreadInitializer(true, false, "fl2k"));
        TransferGuard guard = new TransferGuard(lose);
        IN_NATIVE_USE.addAll(List.of(callback, guard));
        started = true;
        int result = library.fl2k_start_tx(device, callback, null, BUFFERS_IN_FLIGHT);
        if (result < 0) {
            throw new Fl2kException(Fault.REFUSED, result, null);
        }
        if (early) {
            guard.install(device, BUFFERS_IN_LIBRARY, CHANNELS * BUFFER_SAMPLES);
        }
        guarded.complete(true);
    }

    /** Also true of an adapter that went with no transfer in flight, of which the library says nothing. */
    public boolean isUnplugged() {
        return lost || library.fl2k_get_device_count() < adaptersAtOpening;
    }

    /**
     * An adapter that has started is stopped, and is released when the process ends. If it has been unplugged, which can
     * happen at any moment, {@code fl2k_close} would free memory that the library's threads still use.
     */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (!started) {
            library.fl2k_close(device);
        } else if (!lost && (!early || awaitParked())) {
            library.fl2k_stop_tx(device);
        }
    }

    private static Fl2kLibrary loadLibrary() throws Fl2kException {
        return Fl2kLibrary.load(System.getProperty(LIBRARY_PROPERTY));
    }

    private static void check(int result) throws Fl2kException {
        if (result < 0) {
            throw Fl2kException.ofLibusb(result);
        }
    }

    private static void fill(Pointer info, Feeder feeder) {
        int size = Native.POINTER_SIZE;
        int buffers = (size + INTEGER_BYTES + size - 1) / size * size;
        ByteBuffer[] channels = feeder.next(info.getInt(size + UNDERFLOWS));
        info.setInt(size + SIGNED, 0);
        for (int channel = 0; channel < CHANNELS; channel++) {
            info.setPointer(buffers + (long) channel * size, Native.getDirectBufferPointer(channels[channel]));
        }
    }

    /** On a stop or a loss, version 0.1 frees its buffers without waiting for the thread that fills them. So that one stays here. */
    private void parkForEver() {
        parked.countDown();
        while (true) {
            LockSupport.park();
        }
    }

    private boolean awaitParked() {
        try {
            return parked.await(STOP_PATIENCE_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
