package io.dotclock.outputs.internal.tube;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Draws the phosphors' light as it is seen from the front: in scan lines, through the mask and behind the glass. */
final class Face {
    private record MaskTile(PhosphorMask mask, int pitchPixels, Texture texture, float peak) {}

    private final Glow glow = new Glow();

    /** By their switches. */
    private final Map<List<String>, Pass> passes = new HashMap<>();

    private @Nullable MaskTile tile;

    /**
     * @param upperShare that field's share in what the eye sees, which is 1 for a progressive signal
     * @param plain whether to leave out the glow and the mask
     */
    void draw(
            Phosphors light,
            PictureControls controls,
            double upperShare,
            boolean plain,
            int framebuffer,
            Viewport area) {
        Tube tube = controls.tube;
        Tube.Glass glass = tube.glass;
        boolean interlaced = upperShare < 1;
        double spread = plain ? 0 : glass.spread();
        double maskDepth = plain || controls.mask == PhosphorMask.NONE
                ? 0
                : tube.phosphor.maskDepth() * PhosphorMask.strength(area.width());
        Texture haze = spread > 0 ? glow.spread(light, glass, interlaced ? 0.5 : 1) : null;
        MaskTile mask = maskDepth > 0 ? maskFor(controls, area.width()) : null;

        Deflection deflection = light.deflection;
        double rowsPerPixel = 2 * deflection.halfHeight() / area.height();
        double middle = rowsPerPixel * (1 + 0.25 * glass.curvature());
        double sides = rowsPerPixel * (1 + 1.25 * glass.curvature());

        Pass pass = passFor(interlaced, resolved(2 * middle) > 0, haze != null, mask != null)
                .use();
        if (haze != null) {
            pass.set("glow", haze);
        }
        if (mask != null) {
            pass.set("mask", mask.texture)
                    .set("maskTiles", 1.0 / mask.texture.width, 1.0 / mask.texture.height)
                    .set("maskGains", maskDepth, mask.peak, 1 / (mask.peak - 1));
        }
        double white = tube.beam.white();
        double direct = white * (1 - spread);
        // Without a tube, the lines' shape serves only to weave two fields.
        double depth = tube == Tube.FLAT && !interlaced ? 0 : 1;
        double steepness = 0.5 * area.height() / (1 + 6 * glass.corner());
        light.showTo(pass)
                .set("shares", direct * upperShare, direct * (1 - upperShare), white * spread * Glow.FULL_SCALE)
                .set("lineDepths", depth * tube.beam.darkDepth(), depth * tube.beam.brightDepth())
                .set(
                        "rows",
                        deflection.centreDown() - deflection.firstRow(),
                        deflection.halfHeight(),
                        1.0 / deflection.rows())
                .set("resolved", resolved(middle), resolved(2 * middle), resolved(sides), resolved(2 * sides))
                .set("glass", glass.curvature(), glass.ambient(), glass.vignette())
                .set("corner", Math.max(glass.corner(), 0.5 / steepness), steepness)
                .draw(framebuffer, area);
    }

    /** How much of a wave is drawn: none once it comes close to half a cycle to a pixel. */
    private static double resolved(double cyclesPerPixel) {
        double t = Math.max(0, Math.min(1, (cyclesPerPixel - 0.40) / 0.09));
        return 1 - t * t * (3 - 2 * t);
    }

    private Pass passFor(boolean interlaced, boolean fine, boolean glows, boolean masked) {
        List<String> switches = new ArrayList<>();
        if (interlaced) {
            switches.add("INTERLACED");
        }
        if (fine) {
            switches.add("FINE");
        }
        if (glows) {
            switches.add("GLOW");
        }
        if (masked) {
            switches.add("MASK");
        }
        return passes.computeIfAbsent(switches, on -> new Pass("face", on.toArray(String[]::new)));
    }

    private MaskTile maskFor(PictureControls controls, int screenWidth) {
        int pitch = PhosphorMask.pitchPixels(screenWidth, controls.tube.phosphor.triads());
        if (tile == null || tile.mask != controls.mask || tile.pitchPixels != pitch) {
            if (tile != null) {
                tile.texture.delete();
            }
            PhosphorMask.Tile pattern = controls.mask.tile(pitch);
            float[] shares = pattern.gains().clone();
            for (int i = 0; i < shares.length; i++) {
                shares[i] /= pattern.peak();
            }
            Texture texture = new Texture(pattern.width(), pattern.height(), GL33C.GL_RGBA8)
                    .unblended()
                    .repeating();
            texture.load(shares);
            tile = new MaskTile(controls.mask, pitch, texture, pattern.peak());
        }
        return tile;
    }
}
