package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.TvSystem;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.rf.SystemParameters;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a television channel in I/Q samples. The sound carriers are sought during field sync, where no picture can pass for one. */
public final class RfSurvey {
    /** Some fields' worth. */
    public static final double SECONDS = 0.11;

    /** The rates that radios are usually run at. The highest comes first, since a line's harmonics also fit a lower one. */
    private static final int[] USUAL_RATES_KHZ = {
        40_000, 32_000, 25_000, 20_000, 18_000, 16_000, 15_000, 14_000, 13_500, 12_500, 12_000, 10_000, 9000, 8000,
        6000, 3200, 2560, 2400, 2048
    };

    private static final double QUIET_BEFORE_SECONDS = 140e-6;
    private static final double QUIET_SECONDS = 420e-6;
    private static final double FM_HALF_WIDTH_HZ = 70e3;
    private static final double MIN_SOUND = 4e-4;
    private static final double MIN_NICAM = 4e-5;
    private static final double MIN_OVER_NOISE = 3;
    private static final double NEAR_ZERO_HZ = 100e3;

    private final float[] iq;
    private final double rateHz;
    private final double carrierHz;
    private final Envelope envelope;
    private final Spectrum whole;
    private final int[] quietStarts;
    private final Spectrum quiet;
    private final double noisePerHz;

    private RfSurvey(
            float[] iq, double rateHz, double carrierHz, Envelope envelope, Spectrum whole, int[] quietStarts) {
        this.iq = iq;
        this.rateHz = rateHz;
        this.carrierHz = carrierHz;
        this.envelope = envelope;
        this.whole = whole;
        this.quietStarts = quietStarts;
        quiet = new Spectrum(iq, quietStarts, (int) (QUIET_SECONDS * rateHz), rateHz);
        noisePerHz = quiet.median(0, rateHz) / quiet.binHz;
    }

    /** {@code rateHz} is null if it is not known, and the usual ones are then tried. */
    public static Optional<Tuning> of(float[] iq, @Nullable Ratio rateHz) {
        if (iq.length / 2 < CarrierSearch.LENGTH) {
            return Optional.empty();
        }
        CarrierSearch search = new CarrierSearch(iq);
        return (rateHz != null
                        ? Stream.of(rateHz)
                        : Arrays.stream(USUAL_RATES_KHZ).mapToObj(khz -> Ratio.of(1000L * khz)))
                .flatMap(tried -> at(iq, tried, search).stream())
                .findFirst();
    }

    private static Optional<Tuning> at(float[] iq, Ratio rate, CarrierSearch search) {
        double rateHz = rate.toDouble();
        OptionalDouble carrierHz =
                rate.compareTo(Rates.MIN_PICTURE_HZ) < 0 ? OptionalDouble.empty() : search.carrierHz(rateHz);
        Envelope envelope = carrierHz.isEmpty()
                ? null
                : Envelope.of(iq, carrierHz.getAsDouble(), rateHz).orElse(null);
        if (envelope == null) {
            return Optional.empty();
        }
        // A field that starts with the recording has its quiet time after that.
        int[] starts = Arrays.stream(envelope.fieldStarts())
                .map(start -> Math.max(0, start - (int) (QUIET_BEFORE_SECONDS * rateHz)))
                .filter(start -> start + QUIET_SECONDS * rateHz < iq.length / 2.0)
                .toArray();
        return starts.length == 0
                ? Optional.empty()
                : Optional.of(new RfSurvey(iq, rateHz, carrierHz.getAsDouble(), envelope, search.spectrum(), starts)
                        .tuning(rate));
    }

    private Tuning tuning(Ratio rate) {
        SystemParameters upright = system(1);
        SystemParameters mirrored = system(-1);
        int side = side(upright, mirrored);
        SystemParameters spec = side > 0 ? upright : mirrored;
        boolean nicam =
                spec != null && spec.nicam() != null && holds(spec.nicam().hz() + 110e3, 50e3, side, MIN_NICAM);
        Double a2Hz = spec == null || nicam ? null : secondCarrierHz(spec, side);
        // A channel that was moved after it was sampled may run round the edge of the band.
        double aboveHz = Math.max(edgeHz(side), spec == null ? 0 : spec.soundToHz(nicam ? Stereo.NICAM : Stereo.OFF));
        double belowHz = rateHz - aboveHz;
        return new Tuning(
                rate,
                carrierHz,
                side < 0,
                offset(),
                envelope,
                spec,
                nicam,
                a2Hz,
                aboveHz,
                belowHz,
                sidebandDb(side, aboveHz, belowHz),
                IntStream.range(0, (int) (rateHz / Tuning.SPECTRUM_STEP_HZ))
                        .mapToDouble(step -> step * Tuning.SPECTRUM_STEP_HZ - belowHz)
                        .map(hz -> 10 * Math.log10(Math.max(1e-14, wholePower(side * hz, Tuning.SPECTRUM_STEP_HZ / 2))))
                        .toArray());
    }

    /** Round the edge of the band one system's sound can pass for another's, so a carrier within the band goes first. */
    private int side(@Nullable SystemParameters upright, @Nullable SystemParameters mirrored) {
        if (upright == null || mirrored == null) {
            return upright != null ? 1 : mirrored != null ? -1 : strongerSide();
        }
        double ratio = soundPower(mirrored, -1) / soundPower(upright, 1);
        return ratio > 2
                        || (ratio > 0.5
                                && upright.sound().hz() > edgeHz(1)
                                && mirrored.sound().hz() < edgeHz(-1))
                ? -1
                : 1;
    }

    /** The one whose sound carrier is strongest on this side. */
    private @Nullable SystemParameters system(int side) {
        return (envelope.positive()
                        ? Stream.of(TvSystem.L)
                        : Stream.of(
                                envelope.lines() == 525 ? TvSystem.M : TvSystem.N, TvSystem.G, TvSystem.I, TvSystem.K))
                .map(SystemParameters::of)
                .filter(spec -> holds(spec.sound().hz(), FM_HALF_WIDTH_HZ, side, MIN_SOUND))
                .max(Comparator.comparingDouble(spec -> soundPower(spec, side)))
                .orElse(null);
    }

    /** D/K has its second carrier on either side of its first. */
    private @Nullable Double secondCarrierHz(SystemParameters spec, int side) {
        return spec.a2Hz() == null
                ? null
                : Stream.of(spec.a2Hz(), spec.sound().hz() + SystemParameters.A2_SPACING_HZ)
                        .filter(hz -> holds(hz, FM_HALF_WIDTH_HZ, side, MIN_SOUND))
                        .findFirst()
                        .orElse(null);
    }

    private int strongerSide() {
        double halfWidthHz = (Math.min(Math.min(edgeHz(1), edgeHz(-1)), 4e6) - 1.5e6) / 2;
        if (halfWidthHz < 0.1e6) {
            // Only the main sideband is worth a narrow recording's room.
            return edgeHz(-1) > edgeHz(1) + 0.5e6 && rateHz < 12e6 ? -1 : 1;
        }
        return wholePower(-1.5e6 - halfWidthHz, halfWidthHz) > 2 * wholePower(1.5e6 + halfWidthHz, halfWidthHz)
                ? -1
                : 1;
    }

    private double soundPower(SystemParameters spec, int side) {
        return quietPower(side * spec.sound().hz(), FM_HALF_WIDTH_HZ);
    }

    /** Whether there is a carrier of at least a share of the vision's power. */
    private boolean holds(double hz, double halfWidthHz, int side, double least) {
        double power = quietPower(side * hz, halfWidthHz);
        return hz + halfWidthHz < Math.max(edgeHz(side), rateHz / 2)
                && power > least
                && relative(MIN_OVER_NOISE * noisePerHz * 2 * halfWidthHz) < power;
    }

    private double edgeHz(int side) {
        return rateHz / 2 - side * carrierHz;
    }

    private double quietPower(double hz, double halfWidthHz) {
        return relative(quiet.sum(carrierHz + hz - halfWidthHz, carrierHz + hz + halfWidthHz));
    }

    private double wholePower(double hz, double halfWidthHz) {
        return relative(whole.sum((carrierHz + hz - halfWidthHz) / rateHz, (carrierHz + hz + halfWidthHz) / rateHz));
    }

    private double relative(double power) {
        return power / (envelope.peak() * envelope.peak());
    }

    /** By the strongest line of the chroma and its twin. Noise hides the twin of a good transmitter, so this is then a lower limit. */
    private @Nullable Double sidebandDb(int side, double aboveHz, double belowHz) {
        int line = Stream.of(Standard.PAL, Standard.NTSC)
                .map(standard -> standard.subcarrierHz().toDouble())
                .map(hz -> whole.strongest(
                        (carrierHz + side * (hz - 30e3)) / rateHz, (carrierHz + side * (hz + 30e3)) / rateHz))
                .max(Comparator.comparingDouble(whole::at))
                .orElseThrow();
        double hz = line * whole.binHz * rateHz - carrierHz;
        double halfWidthHz = 2 * whole.binHz * rateHz;
        double noise = relative(noisePerHz * 2 * halfWidthHz);
        double upper = wholePower(hz, halfWidthHz);
        double lower = wholePower(-hz, halfWidthHz);
        boolean seen = Math.abs(hz) < Math.min(aboveHz, belowHz)
                && upper > 1e-6
                && (lower > 10 * noise || upper > 3e4 * noise);
        return seen ? 10 * Math.log10(upper / Math.max(lower, 1e-10 * upper)) : null;
    }

    /** It cannot be told from a carrier that lies near it. */
    private Phasor offset() {
        double[] window = Spectrum.window((int) (QUIET_SECONDS * rateHz));
        double[] sums = new double[2];
        for (int start : Math.abs(carrierHz) < NEAR_ZERO_HZ ? new int[0] : quietStarts) {
            for (int i = 0; i < 2 * window.length; i++) {
                sums[i % 2] += iq[2 * start + i] * window[i / 2];
            }
        }
        return new Phasor(sums[0], sums[1]).times(1.0 / window.length / quietStarts.length);
    }
}
