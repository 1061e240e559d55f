package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.samples.IqClaim;
import io.dotclock.formats.internal.samples.IqReader;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.TvSystem;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.lock.Origin;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.transmission.internal.tuner.Demodulator;
import io.dotclock.transmission.internal.tuner.RfSurvey;
import io.dotclock.transmission.internal.tuner.SoundFigures;
import io.dotclock.transmission.internal.tuner.Tuning;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for a television channel in a file that may hold I and Q, and gives its composite signal as if that were stored. */
final class RfReader {
    /** For when the rate is not known. */
    private static final double LIKELY_RATE_HZ = 20e6;

    private static final int MAX_SURVEY_SAMPLES = 4_000_000;

    /** A radio may need a moment to settle. What is looked at must be kept meanwhile. */
    private static final int MAX_LEADER_BYTES = 40 << 20;

    private RfReader() {}

    /** Empty if there is none. A rate that is stated but does not fit gives way to one that does. */
    static Optional<StoredSamples> open(StoredSamples stored, IqReader reader, RecordingOptions options)
            throws IOException {
        IqClaim claim = Objects.requireNonNull(stored.iq());
        boolean doubtful = claim.strength() == IqClaim.Strength.POSSIBLE;
        Ratio statedHz = options.statedHz(stored.rateHz());
        int length = (int) Math.min(
                MAX_SURVEY_SAMPLES,
                Math.max(1 << 18, RfSurvey.SECONDS * (statedHz == null ? LIKELY_RATE_HZ : statedHz.toDouble())));
        Optional<Tuning> found = Optional.empty();
        for (int first = 0;
                found.isEmpty() && first <= (doubtful ? 0 : MAX_LEADER_BYTES / reader.pairBytes() - length);
                first += length) {
            float[] iq = reader.peek(first, length);
            found = RfSurvey.of(iq, statedHz)
                    .or(() -> statedHz == null || doubtful ? Optional.empty() : RfSurvey.of(iq, null));
        }
        // Luma and chroma look like a carrier at 0 Hz, but have no sound.
        return found.filter(tuning -> !doubtful || tuning.spec() != null || Math.abs(tuning.carrierHz()) > 1e3)
                .map(tuning -> demodulated(stored, reader, tuning));
    }

    /** What the user should know of a channel. */
    static void describe(String name, StoredSamples samples, Tuning tuning, @Nullable Ratio statedHz, Notices notices) {
        if (!tuning.rateHz().equals(statedHz)) {
            notices.say(
                    Notice.Kind.ASSUMED,
                    name + ": "
                            + (statedHz == null
                                    ? "no rate is given"
                                    : "a rate of " + Rates.inWords(statedHz.toDouble()) + " does not fit its lines")
                            + "; inferred " + Rates.inWords(tuning.rateHz().toDouble()) + " of I/Q");
        }
        Double centreHz = Objects.requireNonNull(samples.iq()).centreHz();
        String place = centreHz != null
                ? "at " + Rates.megahertz(centreHz + (tuning.mirrored() ? -1 : 1) * tuning.carrierHz())
                : Math.abs(tuning.carrierHz()) < 500
                        ? "in the middle"
                        : Rates.megahertz(Math.abs(tuning.carrierHz())) + (tuning.carrierHz() > 0 ? " above" : " below")
                                + " the middle";
        notices.say(
                Notice.Kind.DETECTED,
                name + ": RF, " + tuning.system() + ", with its vision carrier " + place
                        + (tuning.mirrored() ? ", mirrored" : ""));
        if (tuning.spec() == null) {
            notices.say(Notice.Kind.ALTERED, name + whyNoSound(tuning));
        }
    }

    /** For the end of a run. */
    static void report(String name, SoundFigures.Nicam nicam, Notices notices) {
        if (nicam.frames() == 0 || (!nicam.playing() && nicam.lostFrames() == 0)) {
            notices.say(
                    Notice.Kind.ALTERED,
                    name + ": its NICAM "
                            + (nicam.frames() == 0 ? "is too weak to decode" : "holds two languages or data")
                            + ", so the sound is the analogue carrier's");
        } else if (nicam.parityErrors() + nicam.lostFrames() > 0) {
            notices.say(
                    Notice.Kind.DAMAGED,
                    name + ": its NICAM had " + nicam.parityErrors() + " parity errors, and " + nicam.lostFrames()
                            + " of its " + nicam.frames() + " frames were lost");
        }
    }

    private static String whyNoSound(Tuning tuning) {
        boolean american = tuning.envelope().lines() == 525;
        if (tuning.aboveHz()
                > SystemParameters.of(american ? TvSystem.M : TvSystem.K).soundToHz(Stereo.OFF)) {
            return " has no sound carrier";
        }
        boolean colour = tuning.aboveHz()
                > (american ? Standard.NTSC : Standard.PAL).subcarrierHz().toDouble() + 0.2e6;
        return " holds only " + Rates.megahertz(Math.rint(tuning.aboveHz() / 1e5) * 1e5)
                + " of the channel above its vision carrier, and so "
                + (colour ? "no sound" : "neither colour nor sound")
                + "; record at 10 MS/s or more, tuned 2.75 MHz above that carrier";
    }

    private static StoredSamples demodulated(StoredSamples stored, IqReader reader, Tuning tuning) {
        Demodulator demodulator = new Demodulator(tuning, reader);
        long frames = stored.frames() < 0
                ? -1
                : demodulator.rateHz().dividedBy(tuning.rateHz()).times(stored.frames(), RoundingMode.CEILING);
        return new StoredSamples(
                List.of(new SampleReader(new Composite(demodulator, reader), List.of(SampleType.S16), Long.MAX_VALUE)),
                stored.rateHz(),
                stored.standard(),
                frames,
                stored.remarks(),
                null,
                stored.iq(),
                demodulator,
                Origin.UNKNOWN);
    }

    /** A demodulator's samples as those of a file, for a reader that asks for whole ones. */
    private static final class Composite extends InputStream {
        private final Demodulator demodulator;
        private final Closeable source;
        private final short[][] block = new short[1][Pump.MAX_BLOCK];

        Composite(Demodulator demodulator, Closeable source) {
            this.demodulator = demodulator;
            this.source = source;
        }

        @Override
        public int read() {
            throw new UnsupportedOperationException("half a sample");
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = demodulator.read(block, Math.min(block[0].length, length / Short.BYTES));
            ByteBuffer.wrap(into, offset, length)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer()
                    .put(block[0], 0, count);
            return count == 0 && length > 0 ? -1 : Short.BYTES * count;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
