package io.dotclock.outputs.internal.tube;

/** The tubes on offer. The figures are chosen by eye, not measured from real ones. */
public enum Tube {
    /** A living-room set. */
    TV(
            new Beam(0.5, 1.15, 0.36, 0.96),
            new Phosphor(PhosphorMask.SLOT, 0.58, 400, 0.5, 0.015, 1, 1, 1),
            new Glass(0.036, 0.09, 1.05, 0.11, 0.07, 0.0016, 0.24)),
    /** A studio monitor: a fine spot, an aperture grille, and little overscan. */
    MONITOR(
            new Beam(0.2, 1.33, 0.62, 0.80),
            new Phosphor(PhosphorMask.GRILLE, 0.45, 560, 0.55, 0.008, 1, 1, 1),
            new Glass(0.012, 0.03, 1.02, 0.06, 0.025, 0.0010, 0.06)),
    /** A black-and-white set, with bluish, slower phosphor and no mask. */
    MONO(
            new Beam(0.35, 1.15, 0.36, 0.95),
            new Phosphor(PhosphorMask.NONE, 0.5, 400, 0.55, 0.06, 0.84, 0.92, 1),
            new Glass(0.075, 0.20, 1.06, 0.13, 0.11, 0.0045, 0.32)),
    /** No tube at all: the decoded picture, with its fields woven. */
    FLAT(
            new Beam(0, 1, 1, 1),
            new Phosphor(PhosphorMask.NONE, 0.5, 400, 1, 0, 1, 1, 1),
            new Glass(0, 0, 1, 0, 0, 0, 0));

    /**
     * A line's depth is how far its light swings about the mean: 4/3 leaves wide black gaps, and 0 none.
     *
     * @param spotPoints how far the spot spreads to each side along a line, in the decoder's points; at most 1
     * @param white the mean light of a white area, which leaves room above it for the crests of the lines
     */
    record Beam(double spotPoints, double darkDepth, double brightDepth, double white) {}

    /**
     * @param triads across the screen, if there are pixels enough
     * @param lastField how bright the field before still seems, against the present one
     * @param afterglow the light that is left when the beam comes round again
     */
    record Phosphor(
            PhosphorMask mask,
            double maskDepth,
            int triads,
            double lastField,
            double afterglow,
            double red,
            double green,
            double blue) {}

    /**
     * @param corner the radius, in half heights
     * @param overscan the picture's size against the screen's
     * @param bloom the share of light that is spread close by
     * @param halation the share that the faceplate carries far
     * @param ambient the room's light on the dark screen
     * @param vignette the loss of light in the corners
     */
    record Glass(
            double curvature,
            double corner,
            double overscan,
            double bloom,
            double halation,
            double ambient,
            double vignette) {
        /** The share of light that goes into the glow. */
        double spread() {
            return bloom + halation;
        }
    }

    final Beam beam;
    final Phosphor phosphor;
    final Glass glass;

    Tube(Beam beam, Phosphor phosphor, Glass glass) {
        this.beam = beam;
        this.phosphor = phosphor;
        this.glass = glass;
    }

    public PhosphorMask mask() {
        return phosphor.mask;
    }

    /** A tube's is higher than the 2.2 of the display that shows it. */
    double gamma() {
        return this == FLAT ? 2.2 : 2.4;
    }
}
