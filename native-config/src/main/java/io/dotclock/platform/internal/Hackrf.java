package io.dotclock.platform.internal;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A HackRF, with its amplifier and its bias tee off. */
public final class Hackrf implements Transmitter {
    public static final double MAX_RATE_HZ = 20e6;
    public static final double MAX_CENTRE_HZ = 6e9;
    public static final int MAX_GAIN_DB = 47;

    private static final int TRANSFERS = 4;
    private static final int[] FILTERS_MHZ = {20, 15, 14, 12, 10, 9, 8};

    /** If this process is killed, the radio's firmware stops it after so long without samples. */
    private static final int ORPHAN_SECONDS = 5;

    private static final int STATE_BYTES = 40;
    private static final int SHORTFALLS_OFFSET = 16;
    private static final long STATE_POLL_NANOS = 250_000_000;
    private static final long CLOSING_MS = 1000;

    private final HackrfLibrary library;
    private final Pointer device;
    private final double rateHz;

    /** Held for every call that is made after the start, since closing frees the device. */
    private final Object calling = new Object();

    /** Kept from being collected. */
    private HackrfLibrary.@Nullable TransmitCallback callback;

    private boolean closed;
    private volatile boolean stopped;
    private volatile long underruns;

    private Hackrf(HackrfLibrary library, Pointer device, double rateHz) {
        this.library = library;
        this.device = device;
        this.rateHz = rateHz;
    }

    /** The serial numbers, by index. One that may not be opened has none. */
    public static List<String> list() throws IOException {
        HackrfLibrary library = HackrfLibrary.load();
        Pointer list = enumerate(library);
        try {
            return serials(list);
        } finally {
            library.hackrf_device_list_free(list);
        }
    }

    /** {@code choice} is an index or the end of a serial number, or null for the first. It does not transmit yet. */
    public static Hackrf open(@Nullable String choice, Setup setup) throws IOException {
        HackrfLibrary library = HackrfLibrary.load();
        Pointer list = enumerate(library);
        PointerByReference device = new PointerByReference();
        try {
            List<String> serials = serials(list);
            int index = IntStream.range(0, serials.size())
                    .filter(i -> choice == null
                            || (choice.matches("\\d{1,2}")
                                    ? Integer.parseInt(choice) == i
                                    : serials.get(i).endsWith(choice.toLowerCase(Locale.ROOT))))
                    .findFirst()
                    .orElseThrow(() -> new IOException(
                            serials.isEmpty()
                                    ? "no HackRF is plugged in"
                                    : "there is no HackRF '" + choice + "'; 'dotclock devices' lists them"));
            int result = library.hackrf_device_list_open(list, index, device);
            if (result < 0) {
                throw new IOException("cannot open the HackRF (" + library.hackrf_error_name(result)
                        + "); close any other program that uses it"
                        + (Host.current().isLinux()
                                ? ", or copy native-config/60-dotclock-radios.rules to /etc/udev/rules.d and plug it in again"
                                : ""));
            }
        } finally {
            library.hackrf_device_list_free(list);
        }
        Hackrf radio = new Hackrf(library, device.getValue(), setup.rateHz());
        try {
            radio.tune(setup);
        } catch (IOException e) {
            radio.close();
            throw e;
        }
        return radio;
    }

    @Override
    public String name() {
        return "the HackRF";
    }

    @Override
    public double rateHz() {
        return rateHz;
    }

    @Override
    public boolean takesFloats() {
        return false;
    }

    @Override
    public int buffersAhead() {
        return TRANSFERS;
    }

    /** One more pushes it through the radio's own small buffer. */
    @Override
    public int buffersToFlush() {
        return TRANSFERS + 1;
    }

    @Override
    public void start(Supplier<ByteBuffer> feeder) throws IOException {
        // A transfer has the device, the buffer, its length, and the length to send.
        callback = transfer -> {
            int bytes = Math.min(2 * BUFFER_SAMPLES, transfer.getInt(2L * Native.POINTER_SIZE));
            transfer.getPointer(Native.POINTER_SIZE).getByteBuffer(0, bytes).put(0, feeder.get(), 0, bytes);
            transfer.setInt(2L * Native.POINTER_SIZE + Integer.BYTES, bytes);
            return 0;
        };
        Native.setCallbackThreadInitializer(callback, new CallbackThreadInitializer(true, false, "hackrf"));
        synchronized (calling) {
            if (!closed) {
                check(library.hackrf_start_tx(device, callback, null));
                Natives.daemon("hackrf watch", this::watch);
            }
        }
    }

    @Override
    public long underruns() {
        return underruns;
    }

    @Override
    public Optional<String> failure() {
        return stopped ? Optional.of("it was unplugged, or its USB link broke") : Optional.empty();
    }

    @Override
    public void close() {
        Natives.within(CLOSING_MS, () -> {
            synchronized (calling) {
                if (!closed) {
                    closed = true;
                    // This turns the transmitter off before anything else.
                    library.hackrf_close(device);
                }
            }
        });
    }

    private void tune(Setup setup) throws IOException {
        check(library.hackrf_set_amp_enable(device, (byte) 0));
        // Boards with no bias tee refuse this.
        library.hackrf_set_antenna_enable(device, (byte) 0);
        check(library.hackrf_set_txvga_gain(device, (int) Math.round(setup.gainDb())));
        check(library.hackrf_set_sample_rate(device, rateHz));
        // Setting the rate has chosen a filter that cuts into the sound.
        check(library.hackrf_set_baseband_filter_bandwidth(
                device,
                1_000_000
                        * Arrays.stream(FILTERS_MHZ)
                                .filter(mhz -> 1e6 * mhz <= rateHz)
                                .findFirst()
                                .orElse(7)));
        check(library.hackrf_set_freq(device, Math.round(setup.centreHz())));
        ifRecent(() -> library.hackrf_set_tx_underrun_limit(device, (int) (2 * rateHz * ORPHAN_SECONDS)));
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    private void watch() {
        Memory state = new Memory(STATE_BYTES);
        for (int seen = 0; ; LockSupport.parkNanos(STATE_POLL_NANOS)) {
            synchronized (calling) {
                if (closed) {
                    return;
                }
                stopped = library.hackrf_is_streaming(device) != 1;
                if (ifRecent(() -> library.hackrf_get_m0_state(device, state))
                        && state.getInt(SHORTFALLS_OFFSET) != seen) {
                    seen = state.getInt(SHORTFALLS_OFFSET);
                    underruns++;
                }
            }
        }
    }

    /** For a function that an old library or old firmware lacks. Returns whether it worked. */
    private static boolean ifRecent(IntSupplier call) {
        try {
            return call.getAsInt() == 0;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    private void check(int result) throws IOException {
        if (result < 0) {
            throw new IOException(
                    "cannot set up the HackRF (" + library.hackrf_error_name(result) + "); plug it in again");
        }
    }

    private static Pointer enumerate(HackrfLibrary library) throws IOException {
        Pointer list = library.hackrf_init() < 0 ? null : library.hackrf_device_list();
        if (list == null) {
            throw new IOException("libhackrf cannot reach this system's USB");
        }
        return list;
    }

    /** The list starts with three arrays, of which the first has the serial numbers, and then their length. */
    private static List<String> serials(Pointer list) {
        return IntStream.range(0, list.getInt(3L * Native.POINTER_SIZE))
                .mapToObj(i -> list.getPointer(0).getPointer((long) i * Native.POINTER_SIZE))
                .map(text -> text == null ? "" : text.getString(0))
                .toList();
    }
}
