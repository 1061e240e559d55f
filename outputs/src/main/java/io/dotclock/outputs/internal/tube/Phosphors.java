package io.dotclock.outputs.internal.tube;

/**
 * The light of each field as it was last scanned. Rows are the scan lines that reach the screen, and columns are the screen's
 * own, so that the work along a line is done once for the line and not for each row of pixels.
 */
final class Phosphors {
    final Deflection deflection;
    private Texture upper;
    private Texture lower;

    /** A field's new light is drawn here from its old, and then the two change places. */
    private Texture spare;

    /** Starts dark. */
    Phosphors(Deflection deflection, int columns) {
        this.deflection = deflection;
        upper = Texture.ofWords(columns, deflection.rows());
        lower = Texture.ofWords(columns, deflection.rows());
        spare = Texture.ofWords(columns, deflection.rows());
    }

    int columns() {
        return upper.width;
    }

    /** Gives a shader the samplers {@code upper} and {@code lower}. */
    Pass showTo(Pass pass) {
        return pass.set("upper", upper).set("lower", lower);
    }

    /** {@code kept} is the share of the old light that remains. */
    void scan(FieldSignals signals, boolean lowerField, PictureControls controls, double kept, Pass guns) {
        Texture signal = signals.of(lowerField);
        Tube tube = controls.tube;
        double[][] drive = controls.matrix();
        double topRow = deflection.firstRow() - 0.5;
        Texture before = lowerField ? lower : upper;
        guns.use()
                .set("signal", signal)
                .set("before", before)
                .set("kept", kept)
                .set("redDrive", FieldSignals.perCode(drive[0]))
                .set("greenDrive", FieldSignals.perCode(drive[1]))
                .set("blueDrive", FieldSignals.perCode(drive[2]))
                .set("phosphor", tube.phosphor.red(), tube.phosphor.green(), tube.phosphor.blue(), tube.gamma())
                .set(
                        "across",
                        deflection.centreAcross() * signal.width,
                        deflection.halfWidth() * signal.width,
                        tube.beam.spotPoints(),
                        1.0 / signal.width)
                .set(
                        "down",
                        (topRow + 0.5) / signal.height,
                        (double) upper.height / signal.height,
                        (topRow + (lowerField ? 0.5 : 0) - deflection.centreDown()) / deflection.halfHeight(),
                        upper.height / deflection.halfHeight())
                .set("curvature", tube.glass.curvature())
                .drawInto(spare);
        if (lowerField) {
            lower = spare;
        } else {
            upper = spare;
        }
        spare = before;
    }

    void delete() {
        upper.delete();
        lower.delete();
        spare.delete();
    }
}
