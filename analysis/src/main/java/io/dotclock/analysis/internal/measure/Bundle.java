package io.dotclock.analysis.internal.measure;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lines that should be alike, averaged against noise, in millivolts. */
record Bundle(String place, List<Take> takes, Setting setting) {
    private static final double FINE_STEP_US = 0.01;
    private static final double OUTLINE_STEP_US = 0.1;

    /** Lines beyond so many add little to an outline. */
    private static final int OUTLINE_TAKES = 64;

    /**
     * What is known of the whole signal.
     *
     * @param whiteMv where white should lie, going by the depth of sync
     */
    record Setting(Norm norm, double mvPerCode, double whiteMv, double subcarrierMhz, double rateMhz, boolean colour) {}

    /** Whether it is one line from frame to frame, rather than a band of the picture. */
    boolean isOneLine() {
        return takes.stream().allMatch(take -> take.number == takes.get(0).number);
    }

    /** In full detail. Chroma does not survive the averaging. */
    Curve waveform(double fromUs, double toUs) {
        return Curve.of(place, fromUs, toUs, FINE_STEP_US, us -> mean(take -> take.at(us)));
    }

    /** The luma of the whole line, blurred over about a microsecond: good for finding things. */
    Curve outline() {
        Bundle some = thinned(OUTLINE_TAKES);
        return Curve.of(
                place,
                0,
                setting.norm.lineUs() - 1,
                OUTLINE_STEP_US,
                us -> some.mean(take -> take.smoothed(us, outlineReachUs())));
    }

    /** That at which the bell has a null at the subcarrier. */
    double outlineReachUs() {
        return 1.96 / setting.subcarrierMhz;
    }

    /** The luma, under any chroma. */
    double level(double fromUs, double toUs) {
        return mean(take -> take.fit(fromUs, toUs, setting.subcarrierMhz).level());
    }

    /** The chroma in some part of each line, referred to that line's burst and with PAL's V switch undone. */
    Phasor chroma(Function<Take, Phasor> part) {
        Phasor sum = Phasor.ZERO;
        for (Take take : takes) {
            Phasor wave = part.apply(take).turned(-referenceTurns(take));
            sum = sum.plus(new Phasor(wave.u(), take.vSign * wave.v()));
        }
        return sum.times(setting.mvPerCode / takes.size());
    }

    double referenceTurns(Take take) {
        return take.burst(setting.norm, setting.subcarrierMhz).wave().turns()
                - take.vSign * setting.norm.burstDegrees() / 360;
    }

    double mean(ToDoubleFunction<Take> codes) {
        double sum = 0;
        for (Take take : takes) {
            sum += codes.applyAsDouble(take);
        }
        return setting.mvPerCode * sum / takes.size();
    }

    /** With an odd stride, so that it keeps lines of every phase. */
    Bundle thinned(int maxTakes) {
        int stride = takes.size() / maxTakes | 1;
        return new Bundle(
                place,
                IntStream.range(0, takes.size())
                        .filter(i -> i % stride == 0)
                        .mapToObj(takes::get)
                        .toList(),
                setting);
    }
}
