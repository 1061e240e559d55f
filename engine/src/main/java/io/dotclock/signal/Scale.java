package io.dotclock.signal;

/** What a 16-bit sample means in volts. */
public record Scale(double voltsAtZero, double voltsPerCode) {
    public static final int CODES_PER_VOLT = 32_768;

    /** Volts into 75 Ω, with blanking at 0. */
    public static final Scale STANDARD = new Scale(0, 1.0 / CODES_PER_VOLT);

    public double volts(int sample) {
        return voltsAtZero + voltsPerCode * sample;
    }
}
