package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.dsp.internal.Phasor;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lines that should be alike, averaged against noise, in millivolts. */
record LineAverage(String place, List<CapturedLine> captures, Setting setting) {
    private static final double FINE_STEP_US = 0.01;
    private static final double OUTLINE_STEP_US = 0.1;

    /** Lines beyond so many add little to an outline. */
    private static final int OUTLINE_CAPTURES = 64;

    /**
     * What is known of the whole signal.
     *
     * @param whiteMv where white should lie, going by the depth of sync
     */
    record Setting(
            ReferenceValues reference,
            double mvPerCode,
            double whiteMv,
            double subcarrierMhz,
            double rateMhz,
            boolean colour) {}

    /** Whether it is one line from frame to frame, rather than a band of the picture. */
    boolean isOneLine() {
        return captures.stream().allMatch(capture -> capture.number == captures.get(0).number);
    }

    /** In full detail. Chroma does not survive the averaging. */
    Curve waveform(double fromUs, double toUs) {
        return Curve.of(place, fromUs, toUs, FINE_STEP_US, us -> mean(capture -> capture.at(us)));
    }

    /** The luma of the whole line, blurred over about a microsecond: good for finding things. */
    Curve outline() {
        LineAverage some = thinned(OUTLINE_CAPTURES);
        return Curve.of(
                place,
                0,
                setting.reference.lineUs() - 1,
                OUTLINE_STEP_US,
                us -> some.mean(capture -> capture.smoothed(us, outlineReachUs())));
    }

    /** That at which the bell has a null at the subcarrier. */
    double outlineReachUs() {
        return 1.96 / setting.subcarrierMhz;
    }

    /** The luma, under any chroma. */
    double level(double fromUs, double toUs) {
        return mean(capture -> capture.fit(fromUs, toUs, setting.subcarrierMhz).level());
    }

    /** The chroma in some part of each line, referred to that line's burst and with PAL's V switch undone. */
    Phasor chroma(Function<CapturedLine, Phasor> part) {
        Phasor sum = Phasor.ZERO;
        for (CapturedLine capture : captures) {
            Phasor wave = part.apply(capture).turned(-referenceTurns(capture));
            sum = sum.plus(new Phasor(wave.u(), capture.vSign * wave.v()));
        }
        return sum.times(setting.mvPerCode / captures.size());
    }

    double referenceTurns(CapturedLine capture) {
        return capture.burstTurns(setting.subcarrierMhz) - capture.vSign * setting.reference.burstDegrees() / 360;
    }

    double mean(ToDoubleFunction<CapturedLine> codes) {
        double sum = 0;
        for (CapturedLine capture : captures) {
            sum += codes.applyAsDouble(capture);
        }
        return setting.mvPerCode * sum / captures.size();
    }

    /** With an odd stride, so that it keeps lines of every phase. */
    LineAverage thinned(int maxCaptures) {
        int stride = captures.size() / maxCaptures | 1;
        return new LineAverage(
                place,
                IntStream.range(0, captures.size())
                        .filter(i -> i % stride == 0)
                        .mapToObj(captures::get)
                        .toList(),
                setting);
    }
}
