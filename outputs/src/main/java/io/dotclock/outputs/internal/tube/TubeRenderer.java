package io.dotclock.outputs.internal.tube;

import io.dotclock.receiver.internal.RawField;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Scans fields onto a tube, and draws the tube. An OpenGL context must be current for every call. */
public final class TubeRenderer {
    private final Pass guns = new Pass("guns");
    private final Pass sum = new Pass("sum");
    private final Pass blur = new Pass("blur");
    private final Pass face = new Pass("face");
    private final PictureControls controls;

    private record MaskTile(PhosphorMask mask, int pitchPixels, Texture texture, float peak) {}

    private record Scanned(
            PhosphorBuffers light, Deflection deflection, boolean interlaced, boolean lower, Tube tube) {}

    private @Nullable Scanned last;
    private @Nullable MaskTile tile;

    public TubeRenderer(PictureControls controls) {
        this.controls = controls;
    }

    /**
     * The controls act here, so after turning one scan the fields again.
     *
     * @param follows whether the screen holds the fields just before this one, whose afterglow then remains
     */
    public void scan(RawField field, boolean follows) {
        PhosphorBuffers light =
                last != null && last.light.decoder.suits(field) ? last.light : new PhosphorBuffers(field.detected);
        if (last != null && !light.equals(last.light)) {
            last.light.delete();
        }
        light.scan(field, controls, follows ? controls.tube.phosphor.afterglow() : 0, guns);
        last = new Scanned(
                light, Deflection.of(field, controls), field.frame().interlaced(), field.isLower(), controls.tube);
    }

    /** Clears a framebuffer, and draws the tube into a part of it. */
    public void draw(int framebuffer, Viewport area) {
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
        GL33C.glClearColor(0, 0, 0, 1);
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
        if (last == null) {
            return;
        }
        Tube tube = last.tube;
        Tube.Glass glass = tube.glass;
        double newShare = 1 / (1 + tube.phosphor.lastField());
        double upperShare = !last.interlaced ? 1 : last.lower ? 1 - newShare : newShare;
        // Without a tube, the lines' shape serves only to weave two fields.
        double depth = tube == Tube.FLAT && !last.interlaced ? 0 : 1;
        last.light.spread(glass, last.interlaced ? 0.5 : 1, sum, blur);
        MaskTile mask = maskFor(tube, area.width());
        face.use()
                .set("upper", last.light.upper)
                .set("lower", last.light.lower)
                .set("glow", last.light.glow)
                .set("mask", mask.texture)
                .set("maskDepth", tube.phosphor.maskDepth() * PhosphorMask.strength(area.width()))
                .set("maskPeak", mask.peak)
                .set("shares", upperShare, 1 - upperShare)
                .set("lineDepths", depth * tube.beam.darkDepth(), depth * tube.beam.brightDepth())
                .set("white", tube.beam.white())
                .set("direct", 1 - glass.bloom() - glass.halation())
                .set("centre", last.deflection.centreAcross(), last.deflection.centreDown())
                .set("halfSize", last.deflection.halfWidth(), last.deflection.halfHeight())
                .set("pixels", area.width(), area.height())
                .set("curvature", glass.curvature())
                .set("corner", glass.corner())
                .set("ambient", glass.ambient())
                .set("vignette", glass.vignette())
                .draw(framebuffer, area);
    }

    private MaskTile maskFor(Tube tube, int screenWidth) {
        int pitch = PhosphorMask.pitchPixels(screenWidth, tube.phosphor.triads());
        if (tile == null || tile.mask != controls.mask || tile.pitchPixels != pitch) {
            if (tile != null) {
                tile.texture.delete();
            }
            PhosphorMask.Tile pattern = controls.mask.tile(pitch);
            Texture texture = new Texture(pattern.width(), pattern.height(), GL33C.GL_RGBA32F);
            texture.load(pattern.gains());
            tile = new MaskTile(controls.mask, pitch, texture, pattern.peak());
        }
        return tile;
    }
}
