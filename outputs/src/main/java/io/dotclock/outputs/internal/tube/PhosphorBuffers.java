package io.dotclock.outputs.internal.tube;

import io.dotclock.dsp.internal.Rounding;
import io.dotclock.receiver.internal.FieldDecoder;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.List;
import org.lwjgl.opengl.GL33C;

/** The light on the phosphors of one raster: each field as it was last scanned, and the glow around it. Rows are scan lines. */
final class PhosphorBuffers {
    /** Y, U and V travel as ten bits each; guns.glsl undoes this. */
    private static final float CODES_PER_UNIT = 512;

    private static final float LUMA_ZERO_CODE = 256;
    private static final float CHROMA_ZERO_CODE = 512;

    /** The blurs' steps, in picture heights. */
    private static final double BLOOM_STEP = 0.0042;

    private static final double HALATION_STEP = 0.022;

    final FieldDecoder decoder;
    final Texture upper;
    final Texture lower;
    final Texture glow;

    private final Texture signal;
    private final Texture both;
    private final Texture bloom;
    private final Texture halfBlurredHalation;
    private final Texture halation;
    private final int[] packed;
    private final float[][] codes;

    PhosphorBuffers(DetectedFormat detected) {
        decoder = new FieldDecoder(detected);
        int width = decoder.format().width();
        int height = decoder.format().height();
        signal = new Texture(width, height, GL33C.GL_RGB10_A2);
        upper = light(width, height);
        lower = light(width, height);
        both = light(width / 2, height / 2);
        glow = light(width / 4, height / 2);
        bloom = light(width / 4, height / 2);
        halfBlurredHalation = light(width / 12, height / 4);
        halation = light(width / 12, height / 4);
        packed = new int[width * height];
        codes = new float[3][width];
    }

    /** {@code kept} is the share of the old light that remains. */
    void scan(RawField field, PictureControls controls, double kept, Pass guns) {
        pack(decoder.decode(field, controls.separation, controls.tube != Tube.MONO));
        signal.loadPacked(packed);
        Tube.Phosphor phosphor = controls.tube.phosphor;
        GL33C.glEnable(GL33C.GL_BLEND);
        GL33C.glBlendColor(0, 0, 0, (float) kept);
        GL33C.glBlendFunc(GL33C.GL_ONE_MINUS_CONSTANT_ALPHA, GL33C.GL_CONSTANT_ALPHA);
        guns.use()
                .set("signal", signal)
                .setMatrix("drive", controls.matrix())
                .set("spot", controls.tube.beam.spotPoints() / signal.width)
                .set("gamma", controls.tube.gamma())
                .set("white", phosphor.red(), phosphor.green(), phosphor.blue())
                .drawInto(field.isLower() ? lower : upper);
        GL33C.glDisable(GL33C.GL_BLEND);
    }

    /** Works out {@link #glow} from the fields. {@code upperShare} is 1 if only that one is scanned. */
    void spread(Tube.Glass glass, double upperShare, Pass sum, Pass blur) {
        // A picture is 4:3, and fills about 82% of a line and 92% of a field.
        double across = 0.75 * 0.82;
        double down = 0.92;
        sum.use()
                .set("one", upper)
                .set("other", lower)
                .set("shares", upperShare, 1 - upperShare)
                .drawInto(both);
        blur.use().set("source", both).set("stride", BLOOM_STEP * across, 0).drawInto(glow);
        blur.use().set("source", glow).set("stride", 0, BLOOM_STEP * down).drawInto(bloom);
        blur.use().set("source", bloom).set("stride", HALATION_STEP * across, 0).drawInto(halfBlurredHalation);
        blur.use()
                .set("source", halfBlurredHalation)
                .set("stride", 0, HALATION_STEP * down)
                .drawInto(halation);
        sum.use()
                .set("one", bloom)
                .set("other", halation)
                .set("shares", glass.bloom(), glass.halation())
                .drawInto(glow);
    }

    void delete() {
        List.of(signal, upper, lower, both, glow, bloom, halfBlurredHalation, halation)
                .forEach(Texture::delete);
    }

    private void pack(YuvFrame picture) {
        for (int row = 0; row < signal.height; row++) {
            quantise(picture.y[row], LUMA_ZERO_CODE, codes[0]);
            quantise(picture.u[row], CHROMA_ZERO_CODE, codes[1]);
            quantise(picture.v[row], CHROMA_ZERO_CODE, codes[2]);
            for (int x = 0; x < signal.width; x++) {
                packed[row * signal.width + x] = Rounding.lowBits(codes[0][x], 10)
                        | Rounding.lowBits(codes[1][x], 10) << 10
                        | Rounding.lowBits(codes[2][x], 10) << 20;
            }
        }
    }

    private static void quantise(float[] levels, float zeroCode, float[] into) {
        for (int x = 0; x < levels.length; x++) {
            into[x] = Rounding.prepared(Math.max(0, Math.min(1023, CODES_PER_UNIT * levels[x] + zeroCode)));
        }
    }

    private static Texture light(int width, int height) {
        return new Texture(width, height, GL33C.GL_RGBA16F);
    }
}
