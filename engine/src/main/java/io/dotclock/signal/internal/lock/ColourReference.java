package io.dotclock.signal.internal.lock;

/**
 * What a decoder needs to know of one line's subcarrier. In SECAM that is its rest frequency, and a
 * {@code vSign} that {@code SecamLine} understands.
 *
 * @param turns the phase of the U reference at the line's 0H
 * @param vSign −1 on a PAL line whose V is inverted
 * @param amplitude half of the burst's peak to peak, in sync depths; 0 if the colour killer has acted
 */
public record ColourReference(double turns, double cyclesPerSample, int vSign, double amplitude) {
    public static final ColourReference NONE = new ColourReference(0, 0, 1, 0);

    public boolean hasColour() {
        return amplitude > 0;
    }
}
