package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.RfCatalogue;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.transmission.internal.tuner.Demodulator;
import io.dotclock.transmission.internal.tuner.Envelope;
import io.dotclock.transmission.internal.tuner.SoundFigures;
import io.dotclock.transmission.internal.tuner.Tuning;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns what the demodulator has seen of a channel into measurements, and its spectrum into a plot. */
public final class RfMeter {
    private static final double MASK_FLOOR_DB = -100;

    private final Tuning tuning;
    private final SystemParameters spec;
    private final Results results;

    private RfMeter(Tuning tuning) {
        this.tuning = tuning;
        spec = tuning.nearestSystem();
        results = new Results(RfCatalogue.of(spec.system()));
    }

    /** The findings of the composite signal, with these before them. {@code centreHz} is what the radio was tuned to. */
    public static Findings addTo(Findings findings, Demodulator demodulator, @Nullable Double centreHz) {
        RfMeter meter = new RfMeter(demodulator.tuning);
        if (findings.provenance().rateInferred()) {
            meter.results.lack("vision_.*|.*_error", "the sample rate was inferred");
        }
        meter.measureVision(demodulator.carrierHz(), centreHz);
        demodulator.soundFigures().ifPresent(meter::measureSound);
        meter.results.lack(".*", "the recording holds no sound carrier");
        meter.plot();
        return findings.after(meter.results.all(), meter.results.plots);
    }

    private void measureVision(double carrierHz, @Nullable Double centreHz) {
        if (centreHz != null) {
            results.put("vision_frequency", (centreHz + (tuning.mirrored() ? -carrierHz : carrierHz)) / 1e6);
        }
        results.lack("vision_frequency", "the file does not say what the radio was tuned to");
        results.put("vision_offset", carrierHz / 1e3, tuning.system() + (tuning.mirrored() ? ", mirrored" : ""));
        Envelope levels = tuning.envelope();
        if (levels.positive()) {
            results.put("rf_sync_level", 100 * levels.sync() / levels.peak(), "taking blanking as 30%");
        } else {
            results.put("rf_blanking_level", 100 * levels.blanking() / levels.peak());
        }
        results.put(
                "modulation_depth",
                100 * Math.abs(levels.brightest() - levels.sync()) / levels.peak(),
                "from sync to the brightest luma at the start");
        if (tuning.sidebandDb() != null) {
            results.put("lower_sideband", tuning.sidebandDb(), "of the colour, against the upper; noise limits it");
        }
        results.lack("lower_sideband", "the recording has too little colour, too much noise, or too narrow a band");
    }

    private void measureSound(SoundFigures sound) {
        measureCarrier("sound", sound.first(), spec.sound().hz());
        if (spec.sound().deviationHz() == 0) {
            results.put("sound_depth", sound.peakModulation(), "the peak");
        } else {
            results.put("sound_deviation", sound.peakModulation() / 1e3, "the peak");
        }
        if (sound.second() != null && tuning.a2Hz() != null) {
            measureCarrier("a2", sound.second(), tuning.a2Hz());
            if (Double.isNaN(sound.pilotHz())) {
                results.lack("a2_pilot_deviation", "the signal is too short");
            }
            results.put("a2_pilot_deviation", sound.pilotHz() / 1e3);
        }
        results.lack("a2_.*", "the channel has no A2");
        SoundFigures.Nicam nicam = sound.nicam();
        if (nicam != null) {
            results.put("nicam_ratio", -nicam.decibels());
            results.lack(nicam.frames() == 0 ? "nicam_.*" : "", "its NICAM is too weak to decode");
            results.put("nicam_parity_errors", (double) nicam.parityErrors(), "in " + nicam.frames() + " frames");
            results.put("nicam_lost_frames", (double) nicam.lostFrames());
        }
        results.lack("nicam_.*", "the channel has no NICAM");
    }

    private void measureCarrier(String name, SoundFigures.Analogue carrier, double nominalHz) {
        results.put(
                name + "_carrier_error",
                carrier.errorHz(),
                String.format(Locale.ROOT, "from %.0f Hz, by the recording's clock", nominalHz));
        results.put(name + "_carrier_ratio", -carrier.decibels());
    }

    private void plot() {
        double[] decibels = tuning.spectrumDb();
        results.plot(
                "rf_spectrum",
                new Curve(
                        tuning.system(),
                        IntStream.range(0, decibels.length)
                                .mapToDouble(step -> (step * Tuning.SPECTRUM_STEP_HZ - tuning.belowHz()) / 1e6)
                                .toArray(),
                        decibels));
        // BT.470's corners: the least attenuation so far below the carrier, the two sidebands, and the channel's upper
        // edge.
        double[] lower = switch (spec.system()) {
            case B, G -> new double[] {-4.43, -30, -3, -20, -1.25, -20};
            case D, K -> new double[] {-4.33, -30, -1.25, -20};
            case I -> new double[] {-4.43, -30, -3, -20};
            case L -> new double[] {-4.3, -30, -2.7, -15};
            case M, N -> new double[] {-3.58, -42, -1.25, -20};
        };
        double topMhz = Math.max(
                spec.soundToHz(tuning.nicam() ? Stereo.NICAM : Stereo.A2) / 1e6,
                spec.vision().mainHz() < 5e6 ? 4.75 : 6.75);
        double[] corners = DoubleStream.concat(
                        Arrays.stream(lower),
                        DoubleStream.of(-spec.vision().vestigeHz() / 1e6, 0, topMhz, 0, topMhz, MASK_FLOOR_DB))
                .toArray();
        results.plot(
                "rf_mask",
                new Curve(
                        "",
                        IntStream.range(0, corners.length / 2)
                                .mapToDouble(i -> corners[2 * i])
                                .toArray(),
                        IntStream.range(0, corners.length / 2)
                                .mapToDouble(i -> corners[2 * i + 1])
                                .toArray()));
    }
}
