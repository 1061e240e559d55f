package io.dotclock.transmission.internal.tape;

/** A first-order shelf with a gain of 1 at low frequencies: the luma's pre-emphasis, or its exact inverse. */
record Shelf(float direct, float lagging, float share) {
    static Shelf preemphasis(Machine.FmChannel fm, double samplesPerUs) {
        return of(fm.emphasisGain(), fm.emphasisUs() / fm.emphasisGain() * samplesPerUs);
    }

    static Shelf deemphasis(Machine.FmChannel fm, double samplesPerUs) {
        return of(1 / fm.emphasisGain(), fm.emphasisUs() * samplesPerUs);
    }

    private static Shelf of(double highGain, double timeConstantSamples) {
        return new Shelf((float) highGain, (float) (1 - highGain), (float) (1 / (1 + 2 * timeConstantSamples)));
    }

    /** In place, as if the first value had always been there. */
    void filter(float[] row, int length) {
        float keep = 1 - 2 * share;
        float last = row[0];
        float lag = last;
        for (int i = 0; i < length; i++) {
            float value = row[i];
            lag = keep * lag + share * (value + last);
            last = value;
            row[i] = direct * value + lagging * lag;
        }
    }
}
