package io.dotclock.receiver.internal.separate;

/**
 * Keeps the chroma at one frequency of a PAL tile. U and V are real, so their two sidebands are equally strong, in phase
 * for U and opposed for V; luma falls on one side only. From that, and from where a picture's luma and chroma usually
 * lie, it guesses the power of each, and applies the Wiener filter for that guess.
 */
final class SidebandFilter {
    /** Far below one code, and enough to keep products of powers within the range of a float. */
    private static final float LEAST_POWER = 1e-7f;

    /** Short of 1, so that chroma with an error of phase is still taken out of the luma. */
    private static final double MOST_LIKENESS = 0.8;

    // The spectrum of a usual picture, fitted to photographs and video for the least error. Widths are at half power.
    private static final double CHROMA_TO_LUMA = 66;
    private static final double CHROMA_CYCLES_PER_POINT = 0.04;
    private static final double CHROMA_CYCLES_PER_LINE = 0.08;
    private static final double CHROMA_CYCLES_PER_FIELD = 0.045;
    private static final double LUMA_CYCLES_PER_LINE = 0.15;
    private static final double LUMA_CYCLES_PER_FIELD = 0.1;
    /** What a window that is cut short adds to the widths in time. */
    private static final double CUT_CYCLES_PER_FIELD = 0.1;
    /** Chroma that is finer than this across is also twice as fine down and in time. */
    private static final double FINE_CYCLES_PER_POINT = 0.09;

    /**
     * What is expected at a frequency before the signal is seen.
     *
     * @param upperLuma luma's share of the power above the subcarrier
     * @param likeness 1 where chroma is all U, and −1 where it is all V
     */
    record Prior(float upperLuma, float lowerLuma, float likeness) {}

    private final Lattice lattice;
    private final float[] upper;
    private final float[] lower;
    private final float[] chroma;
    private final float[] upperFromUpper;
    private final float[] upperFromLower;
    private final float[] lowerFromUpper;
    private final float[] lowerFromLower;
    private final float[] scale;

    SidebandFilter(Lattice lattice, int tiles) {
        this.lattice = lattice;
        upper = new float[tiles];
        lower = new float[tiles];
        chroma = new float[tiles];
        upperFromUpper = new float[tiles];
        upperFromLower = new float[tiles];
        lowerFromUpper = new float[tiles];
        lowerFromLower = new float[tiles];
        scale = new float[tiles];
    }

    /** Frequencies are from the U carrier, in cycles for each point, each line of a field and each field.
     * {@code cutShort} is for tiles that lack frames, at the ends of a signal. */
    Prior priorAt(double across, double down, double inTime, boolean cutShort) {
        double smear = cutShort ? CUT_CYCLES_PER_FIELD : 0;
        double gain = CHROMA_TO_LUMA / (1 + square(across / CHROMA_CYCLES_PER_POINT));
        double downWidth = CHROMA_CYCLES_PER_LINE * (1 + across / FINE_CYCLES_PER_POINT);
        double timeWidth = smear + CHROMA_CYCLES_PER_FIELD * (1 + across / FINE_CYCLES_PER_POINT);
        double u = gain * spread(0, down, inTime, downWidth, timeWidth);
        double v = gain * spread(0.5, down, inTime, downWidth, timeWidth);
        double above =
                spread(-lattice.cyclesPerLine(), down, inTime, LUMA_CYCLES_PER_LINE, smear + LUMA_CYCLES_PER_FIELD);
        double below =
                spread(lattice.cyclesPerLine(), down, inTime, LUMA_CYCLES_PER_LINE, smear + LUMA_CYCLES_PER_FIELD);
        return new Prior((float) (above / (above + u + v)), (float) (below / (below + u + v)), (float)
                (MOST_LIKENESS * (u - v) / (u + v)));
    }

    /** The power of a picture on a carrier that gains so many turns from line to line, with interlace's aliases. */
    private double spread(double turnsPerLine, double down, double inTime, double downWidth, double timeWidth) {
        double sum = 0;
        for (int alias = -1; alias <= 1; alias++) {
            double carrier = turnsPerLine + Math.rint(down - turnsPerLine) + alias;
            double motion = StrictMath.sin(Math.PI * (inTime - carrier * lattice.frameLines() / 2)) / Math.PI;
            sum += 1 / ((1 + square((down - carrier) / downWidth)) * (1 + square(motion / timeWidth)));
        }
        return sum;
    }

    /** In place, for every tile. */
    void filter(Prior prior, float[] upperRe, float[] upperIm, float[] lowerRe, float[] lowerIm) {
        power(upperRe, upperIm, upper);
        power(lowerRe, lowerIm, lower);
        guessPowers(prior);
        solve(prior.likeness);
        mix(upperRe, lowerRe);
        mix(upperIm, lowerIm);
    }

    private static void power(float[] re, float[] im, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = re[i] * re[i] + im[i] * im[i] + LEAST_POWER;
        }
    }

    /** Leaves luma's powers in {@link #upper} and {@link #lower}. Chroma is no stronger than the weaker side. */
    private void guessPowers(Prior prior) {
        for (int i = 0; i < chroma.length; i++) {
            chroma[i] = Math.min(upper[i], lower[i]);
        }
        leaveLuma(upper, prior.upperLuma);
        leaveLuma(lower, prior.lowerLuma);
        Vectors.scale(chroma, (float) Math.sqrt((1 - prior.upperLuma) * (1 - prior.lowerLuma)), chroma);
    }

    /** What one side has over the other is luma by a far greater share than what the two have alike. */
    private void leaveLuma(float[] side, float share) {
        float common = share / 8;
        float excess = 2 * (float) StrictMath.cbrt(share);
        Vectors.add(chroma, -1, side);
        Vectors.scale(side, excess, side);
        Vectors.add(chroma, common, side);
    }

    /** The filter is S (S + N)⁻¹, where S is the covariance of chroma on the two sides, and N that of luma. */
    private void solve(float likeness) {
        float unlike = 1 - likeness * likeness;
        for (int i = 0; i < scale.length; i++) {
            scale[i] = chroma[i] / (chroma[i] * (unlike * chroma[i] + upper[i] + lower[i]) + upper[i] * lower[i]);
        }
        weigh(lower, unlike, likeness, upperFromUpper, lowerFromUpper);
        weigh(upper, unlike, likeness, lowerFromLower, upperFromLower);
    }

    /** A side counts for more, the more luma there is on the other. */
    private void weigh(float[] otherLuma, float unlike, float likeness, float[] toItself, float[] toOther) {
        for (int i = 0; i < scale.length; i++) {
            toItself[i] = scale[i] * (unlike * chroma[i] + otherLuma[i]);
        }
        for (int i = 0; i < scale.length; i++) {
            toOther[i] = scale[i] * likeness * otherLuma[i];
        }
    }

    private void mix(float[] above, float[] below) {
        for (int i = 0; i < scale.length; i++) {
            scale[i] = upperFromUpper[i] * above[i] + upperFromLower[i] * below[i];
        }
        for (int i = 0; i < scale.length; i++) {
            below[i] = lowerFromUpper[i] * above[i] + lowerFromLower[i] * below[i];
        }
        System.arraycopy(scale, 0, above, 0, scale.length);
    }

    private static double square(double x) {
        return x * x;
    }
}
