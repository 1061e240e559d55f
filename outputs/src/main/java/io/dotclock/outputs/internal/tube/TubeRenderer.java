package io.dotclock.outputs.internal.tube;

import io.dotclock.receiver.internal.RawField;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Scans fields onto a tube, and draws the tube. An OpenGL context must be current for every call. */
public final class TubeRenderer {
    private final Pass guns = new Pass("guns");
    private final Face face = new Face();
    private final Canvas reduced = new Canvas(GL33C.GL_RGBA8);
    private final PictureControls controls;

    private record Scanned(FieldSignals signals, Deflection deflection, boolean interlaced, boolean lower) {}

    /** One of the two fields. Its light is worked out when it is drawn, since that depends on the screen's size. */
    private static final class Field {
        boolean loaded;
        boolean lit;
        double keptShare;
    }

    private final Field upper = new Field();
    private final Field lower = new Field();
    private @Nullable Scanned last;
    private @Nullable Phosphors light;

    public TubeRenderer(PictureControls controls) {
        this.controls = controls;
    }

    /**
     * After turning a control, scan the fields again.
     *
     * @param follows whether the screen holds the fields just before this one, whose afterglow then remains
     */
    public void scan(RawField field, boolean follows) {
        FieldSignals signals = last == null ? null : last.signals;
        if (signals == null || !signals.suits(field)) {
            if (signals != null) {
                signals.delete();
            }
            signals = new FieldSignals(field.detected);
            upper.loaded = false;
            lower.loaded = false;
            darken();
        }
        signals.load(field, controls);
        Field scanned = field.isLower() ? lower : upper;
        scanned.loaded = true;
        scanned.lit = false;
        scanned.keptShare = follows ? controls.tube.phosphor.afterglow() : 0;
        last = new Scanned(
                signals, Deflection.of(field, controls), field.frame().interlaced(), field.isLower());
    }

    /** Fills a part of a framebuffer with the tube, once a field has been scanned, and leaves that framebuffer bound. */
    public void draw(int framebuffer, Viewport area, Quality quality) {
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
        if (last == null) {
            return;
        }
        Viewport drawn = quality.drawnFor(area);
        Phosphors lit = excite(last, drawn.width());
        double newShare = 1 / (1 + controls.tube.phosphor.lastField());
        double upperShare = !last.interlaced ? 1 : last.lower ? 1 - newShare : newShare;
        boolean plain = quality != Quality.FULL;
        if (drawn.equals(area)) {
            face.draw(lit, controls, upperShare, plain, framebuffer, area);
        } else {
            Texture picture = reduced.sized(drawn.width(), drawn.height());
            face.draw(lit, controls, upperShare, plain, picture.framebuffer(), drawn);
            picture.stretchOnto(framebuffer, area);
        }
    }

    /** Brings the phosphors up to date with the fields. Another size or deflection needs new ones, which have no afterglow. */
    private Phosphors excite(Scanned scanned, int columns) {
        Phosphors phosphors = light;
        boolean fresh = false;
        if (phosphors == null || phosphors.columns() != columns || !phosphors.deflection.equals(scanned.deflection)) {
            darken();
            phosphors = new Phosphors(scanned.deflection, columns);
            light = phosphors;
            fresh = true;
        }
        for (Field field : List.of(upper, lower)) {
            if (field.loaded && (fresh || !field.lit)) {
                phosphors.scan(scanned.signals, field.equals(lower), controls, fresh ? 0 : field.keptShare, guns);
                field.lit = true;
            }
        }
        return phosphors;
    }

    private void darken() {
        if (light != null) {
            light.delete();
            light = null;
        }
    }
}
