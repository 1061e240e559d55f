package io.dotclock.platform.internal;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A radio behind SoapySDR, fed by a thread of its own. */
public final class SoapyRadio implements Transmitter {
    private static final int TX = SoapyLibrary.TRANSMIT;
    private static final int SAMPLE_BYTES = 2 * Float.BYTES;
    private static final long WRITE_TIMEOUT_US = 100_000;
    private static final long CLOSING_MS = 1000;

    /** No driver tells how much it holds back. That for the HackRF, which drops it on a stop, holds fifteen buffers and sends four. */
    private static final int BUFFERS_TO_FLUSH = 24;

    /** A driver that cannot reach a frequency takes the nearest. */
    private static final double MAX_TUNING_ERROR_HZ = 50e3;

    private final SoapyLibrary library;
    private final Pointer device;
    private final String driver;
    private @Nullable Pointer stream;
    private @Nullable Thread writer;
    private double rateHz;
    private volatile boolean closed;
    private volatile long underruns;
    private volatile @Nullable String failure;

    private SoapyRadio(SoapyLibrary library, Pointer device) {
        this.library = library;
        this.device = device;
        driver = library.getDriverKey(device);
    }

    /** The arguments that name each device, receivers too. */
    public static List<String> list() throws IOException {
        LongByReference length = new LongByReference();
        Pointer found = SoapyLibrary.load().enumerateStrArgs("", length);
        // Each has a count, its keys and its values.
        return LongStream.range(0, found == null ? 0 : length.getValue())
                .mapToObj(i -> Objects.requireNonNull(found).share(3 * Long.BYTES * i))
                .map(entry -> {
                    int count = (int) entry.getLong(0);
                    String[] keys = entry.getPointer(Long.BYTES).getStringArray(0, count);
                    String[] values = entry.getPointer(2 * Long.BYTES).getStringArray(0, count);
                    return IntStream.range(0, count)
                            .filter(i -> keys[i].matches("driver|serial|uri|remote"))
                            .mapToObj(i -> keys[i] + "=" + values[i])
                            .collect(Collectors.joining(","));
                })
                .toList();
    }

    /** {@code choice} is an index or SoapySDR's arguments, such as {@code driver=lime}; or null for the first. It does not transmit yet. */
    public static SoapyRadio open(@Nullable String choice, Setup setup) throws IOException {
        SoapyLibrary library = SoapyLibrary.load();
        String arguments = choice;
        if (arguments == null || arguments.matches("\\d{1,2}")) {
            // A sound card shows as a receiver on most computers.
            List<String> found = list().stream()
                    .filter(each -> choice != null || !each.startsWith("driver=audio"))
                    .toList();
            int index = arguments == null ? 0 : Integer.parseInt(arguments);
            if (index >= found.size()) {
                throw new IOException(
                        found.isEmpty()
                                ? "SoapySDR finds no radio; plug one in, and install its module"
                                : "SoapySDR has no device " + index + "; 'dotclock devices' lists them");
            }
            arguments = found.get(index);
        }
        Pointer device = library.makeStrArgs(arguments);
        if (device == null) {
            throw new IOException("SoapySDR cannot open '" + arguments + "': " + library.lastError());
        }
        SoapyRadio radio = new SoapyRadio(library, device);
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
        return "the " + driver + " radio";
    }

    @Override
    public double rateHz() {
        return rateHz;
    }

    @Override
    public boolean takesFloats() {
        return true;
    }

    @Override
    public int buffersAhead() {
        return 2;
    }

    @Override
    public int buffersToFlush() {
        return BUFFERS_TO_FLUSH;
    }

    @Override
    public synchronized void start(Supplier<ByteBuffer> feeder) throws IOException {
        if (!closed) {
            Pointer active = Objects.requireNonNull(stream);
            check("start", library.activateStream(device, active, 0, 0, 0));
            writer = Natives.daemon("soapy", () -> feed(active, feeder));
        }
    }

    @Override
    public long underruns() {
        return underruns;
    }

    @Override
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Thread writing = writer;
            Pointer open = stream;
            Natives.within(CLOSING_MS, () -> release(writing, open));
        }
    }

    private void tune(Setup setup) throws IOException {
        if (library.getNumChannels(device, TX) == 0) {
            throw new IOException(name() + " cannot transmit; 'dotclock devices' lists the others");
        }
        if (driver.equalsIgnoreCase("hackrf")) {
            // A high overall gain would turn the amplifier on. Only one of zero is sure to send the command that turns
            // it off.
            check("turn off its amplifier", library.setGain(device, TX, 0, 0));
            check(
                    "take this gain",
                    library.setGainElement(device, TX, 0, "VGA", Math.min(Hackrf.MAX_GAIN_DB, setup.gainDb())));
            check("turn off its bias tee", library.writeSetting(device, "bias_tx", "false"));
        } else {
            check("take this gain", library.setGain(device, TX, 0, setup.gainDb()));
        }
        if (driver.toLowerCase(Locale.ROOT).startsWith("bladerf")) {
            // Only its second model has one.
            library.writeSetting(device, "biastee_tx", "false");
        }
        if (setup.antenna() != null) {
            check("use the antenna " + setup.antenna(), library.setAntenna(device, TX, 0, setup.antenna()));
        }
        check("take this rate", library.setSampleRate(device, TX, 0, setup.rateHz()));
        rateHz = library.getSampleRate(device, TX, 0);
        // Many have no filter to set.
        library.setBandwidth(device, TX, 0, 0.95 * rateHz);
        check("reach this frequency", library.setFrequency(device, TX, 0, setup.centreHz(), null));
        if (Math.abs(library.getFrequency(device, TX, 0) - setup.centreHz()) > MAX_TUNING_ERROR_HZ) {
            throw new IOException(name() + " cannot reach this frequency; choose another channel");
        }
        stream = library.setupStream(device, TX, "CF32", null, 0, null);
        check("stream", stream == null ? -1 : 0);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // only this thread writes it
    private void feed(Pointer active, Supplier<ByteBuffer> feeder) {
        PointerByReference buffers = new PointerByReference();
        IntByReference flags = new IntByReference();
        LongByReference unused = new LongByReference();
        for (boolean first = true; !closed; first = false) {
            Pointer buffer = Native.getDirectBufferPointer(feeder.get());
            for (int done = 0; done < BUFFER_SAMPLES && !closed; ) {
                buffers.setValue(buffer.share((long) done * SAMPLE_BYTES));
                flags.setValue(0);
                int result =
                        library.writeStream(device, active, buffers, BUFFER_SAMPLES - done, flags, 0, WRITE_TIMEOUT_US);
                if (result < 0 && result != SoapyLibrary.TIMEOUT && result != SoapyLibrary.UNDERFLOW) {
                    failure = "SoapySDR gives error " + result + "; was it unplugged?";
                    return;
                }
                underruns += result == SoapyLibrary.UNDERFLOW ? 1 : 0;
                done += Math.max(0, result);
            }
            int status = library.readStreamStatus(device, active, unused, flags, unused, 0);
            // A radio is always dry between its start and the first write.
            underruns += status == SoapyLibrary.UNDERFLOW && !first ? 1 : 0;
        }
        // Some radios go on sending their carrier until a burst ends.
        try (Memory zero = new Memory(SAMPLE_BYTES)) {
            zero.clear();
            buffers.setValue(zero);
            flags.setValue(SoapyLibrary.END_BURST);
            library.writeStream(device, active, buffers, 1, flags, 0, WRITE_TIMEOUT_US);
        }
    }

    private void release(@Nullable Thread writing, @Nullable Pointer open) {
        try {
            if (writing != null) {
                writing.join(CLOSING_MS / 2);
                library.deactivateStream(device, Objects.requireNonNull(open), 0, 0);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // What a write that has hung still uses must not be freed.
        if (writing == null || !writing.isAlive()) {
            if (open != null) {
                library.closeStream(device, open);
            }
            library.unmake(device);
        }
    }

    private void check(String task, int result) throws IOException {
        if (result != 0) {
            throw new IOException(name() + " cannot " + task + ": " + library.lastError());
        }
    }
}
