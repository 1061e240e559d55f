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

    /** In place, as if the first value had always been there, and up to a multiple of four. Four values are taken at a time, so that few products wait for each other. */
    void filter(float[] row, int length) {
        float keep = 1 - 2 * share;
        float keep2 = keep * keep;
        float keep4 = keep2 * keep2;
        float last = row[0];
        float lag = last;
        for (int i = 0; i < length; i += 4) {
            float a = share * (row[i] + last);
            float b = share * (row[i + 1] + row[i]) + keep * a;
            float c = share * (row[i + 2] + row[i + 1]);
            float d = share * (row[i + 3] + row[i + 2]) + keep * c;
            float middle = keep2 * lag + b;
            last = row[i + 3];
            row[i] = direct * row[i] + lagging * (keep * lag + a);
            row[i + 1] = direct * row[i + 1] + lagging * middle;
            row[i + 2] = direct * row[i + 2] + lagging * (keep * middle + c);
            lag = keep4 * lag + (keep2 * b + d);
            row[i + 3] = direct * last + lagging * lag;
        }
    }
}
