package io.dotclock.signal.internal.receive;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Spec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the start of a signal says about it: all that a receiver needs to be in lock from the first sample.
 *
 * @param colour whether there is a burst; without one, the standard is only the likeliest for its number of lines
 */
public record Reception(
        Standard standard, boolean colour, Subcarrier subcarrier, Spec.Levels levels, LineSurvey lines) {
    /** How far a stated rate may be from the measured one and still be believed. */
    public static final double RATE_TOLERANCE = 0.03;

    /**
     * What is believed of a signal before it is measured.
     *
     * @param insisted whether the standard holds even against the burst; the number of lines must still agree
     */
    public record Hints(
            @Nullable Standard standard,
            boolean insisted,
            @Nullable Ratio rateHz) {}

    /** Empty if the samples hold no whole stretch of lines with a field sync. Chroma may be on a second channel. */
    public static Optional<Reception> survey(short[][] channels, int length, Hints hints) {
        return LineSurvey.of(channels[0], length).map(lines -> identify(lines, channels, length, hints));
    }

    /** What a set assumes until it finds video: the standard's own timing and levels. */
    public static Reception nominal(Standard standard, Ratio rateHz) {
        Spec spec = Spec.of(standard);
        double samplesPerUs = rateHz.toDouble() / 1e6;
        double depth = spec.levels().syncMv() * Scale.CODES_PER_VOLT / 1000;
        return new Reception(
                standard,
                false,
                Subcarrier.nominal(spec),
                spec.levels(),
                new LineSurvey(
                        1,
                        spec.lineUs() * samplesPerUs,
                        0,
                        depth,
                        1,
                        spec.timing().syncUs() * samplesPerUs,
                        spec.lines(),
                        spec.lines(),
                        0,
                        Double.POSITIVE_INFINITY,
                        0,
                        0));
    }

    public Frame frame() {
        return Spec.of(standard).frames().withFieldOf(lines.fieldHalfLines());
    }

    /** The sample rate, if the lines came at exactly their standard's rate. */
    public double impliedRateHz() {
        return lines.periodSamples() * Spec.of(standard).lineRateHz().toDouble();
    }

    public boolean agreesWith(Ratio rateHz) {
        return Math.abs(rateHz.toDouble() / impliedRateHz() - 1) < RATE_TOLERANCE;
    }

    int firstLineNumber() {
        Frame frame = frame();
        return Math.floorMod(
                        frame.firstBroadLine() - 1 + lines.placedAfterFirstBroad() - lines.placedLine(), frame.lines())
                + 1;
    }

    private static Reception identify(LineSurvey lines, short[][] channels, int length, Hints hints) {
        Standard hinted = hints.standard() != null && Spec.of(hints.standard()).lines() == lines.linesPerFrame()
                ? hints.standard()
                : null;
        Standard usual = hinted != null ? hinted : lines.linesPerFrame() == 625 ? Standard.PAL : Standard.NTSC;
        Reception plain = new Reception(
                usual, false, Subcarrier.nominal(Spec.of(usual)), Spec.of(usual).levels(), lines);
        boolean insisted = hinted != null && hints.insisted();

        List<BurstTrial> trials = new ArrayList<>();
        for (Standard standard : Standard.values()) {
            Spec spec = Spec.of(standard);
            if (insisted ? standard == hinted : spec.lines() == lines.linesPerFrame() && standard != Standard.NTSC_J) {
                double rateHz = hints.rateHz() != null && plain.agreesWith(hints.rateHz())
                        ? hints.rateHz().toDouble()
                        : plain.impliedRateHz();
                trials.add(new BurstTrial(standard, Subcarrier.nominal(spec)));
                trials.add(new BurstTrial(
                        standard, new Subcarrier(false, spec.subcarrierHz().toDouble() / rateHz)));
            }
        }
        BlackGauge black = new BlackGauge();
        new SyncLock(plain, channels.length).run(channels, length, line -> {
            trials.forEach(trial -> trial.add(line));
            black.add(line);
        });

        // On a steady signal both kinds of subcarrier fit, and following the lines is the safer.
        BurstTrial best = Collections.max(
                trials,
                Comparator.comparingDouble(
                        trial -> trial.score() * (trial.subcarrier().followsLines() ? 1.03 : 1)));
        if (best.score() == 0) {
            return plain;
        }
        boolean japanese =
                !insisted && best.standard == Standard.NTSC && (hinted == Standard.NTSC_J || black.reachesBlanking());
        Standard standard = japanese ? Standard.NTSC_J : best.standard;
        // PAL-M's set-up is optional, and equipment that leaves it out uses the levels of 625-line PAL.
        Standard forLevels = standard == Standard.PAL_M && black.reachesBlanking() ? Standard.PAL : standard;
        return new Reception(
                standard, true, best.subcarrier(), Spec.of(forLevels).levels(), lines);
    }
}
