package io.dotclock.signal.internal;

/** How a standard puts colour on its subcarrier. */
public enum ColourSystem {
    /** U and V in quadrature, the same on every line. */
    NTSC(1, 180, 2),
    /** As NTSC, but V changes sign from line to line, and the burst swings with it. */
    PAL(2, 135, 4),
    /** R−Y and B−Y on alternate lines, each by frequency modulation. The lines with R−Y count as those where V is upright. */
    SECAM(2, 0, 2);

    private final int sequenceLines;
    private final double burstDegrees;
    private final int sequenceFrames;

    ColourSystem(int sequenceLines, double burstDegrees, int sequenceFrames) {
        this.sequenceLines = sequenceLines;
        this.burstDegrees = burstDegrees;
        this.sequenceFrames = sequenceFrames;
    }

    /** The lines after which colour is coded in the same way again. */
    public int sequenceLines() {
        return sequenceLines;
    }

    /** The frames after which lines and subcarrier are in step again, where a standard ties them together. */
    public int sequenceFrames() {
        return sequenceFrames;
    }

    /** The burst's angle from +U, on a line where V is not inverted. */
    public double burstDegrees() {
        return burstDegrees;
    }

    /** −1 where V is inverted. Lines count from 0 at the start of the colour sequence. */
    public int vSign(long lineIndex) {
        return (lineIndex & (sequenceLines - 1)) == 0 ? 1 : -1;
    }
}
