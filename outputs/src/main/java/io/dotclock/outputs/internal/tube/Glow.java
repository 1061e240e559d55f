package io.dotclock.outputs.internal.tube;

import org.lwjgl.opengl.GL33C;

/** The light that spreads from the phosphors: bloom close by, and halation far. It is soft, so it has few texels at any size of screen. */
final class Glow {
    /** The brightest light that the result can hold, of which white is 1. */
    static final double FULL_SCALE = 2;

    /** In picture heights. */
    private static final double BLOOM_SIGMA = 0.0058;

    private static final double HALATION_SIGMA = 0.0304;

    private static final int COLUMNS = 168;

    private final Pass gather = new Pass("gather");
    private final Pass rootOfSum = new Pass("sum");
    private final Pass shortBlur = new Pass("blur", "SHORT");
    private final Pass blur = new Pass("blur");

    private final Canvas both = new Canvas(GL33C.GL_RGBA32F);
    private final Canvas bloomAcross = new Canvas(GL33C.GL_RGBA32F);
    private final Canvas bloom = new Canvas(GL33C.GL_RGBA32F);
    private final Canvas halationAcross = new Canvas(GL33C.GL_RGBA32F);
    private final Canvas halation = new Canvas(GL33C.GL_RGBA32F);
    private final Canvas result = new Canvas(GL33C.GL_RGBA8);

    /**
     * Returns the square root of the spread light, as a share of {@link #FULL_SCALE}, over the same area as the phosphors.
     *
     * @param upperShare 1 if only that field is scanned
     */
    Texture spread(Phosphors light, Tube.Glass glass, double upperShare) {
        int rows = light.deflection.rows() / 2;
        // A picture's height, as a share of the phosphors' width and of their height.
        double across = 0.75 * glass.overscan();
        double down = 2 * light.deflection.halfHeight() * glass.overscan() / light.deflection.rows();
        Texture fields = both.sized(2 * COLUMNS, rows);
        light.showTo(gather.use())
                .set("shares", upperShare, 1 - upperShare)
                .set("texel", 1.0 / fields.width, 1.0 / rows)
                .drawInto(fields);
        Texture near = blur(shortBlur, fields, BLOOM_SIGMA * across, 0, bloomAcross.sized(COLUMNS, rows));
        near = blur(shortBlur, near, 0, BLOOM_SIGMA * down, bloom.sized(COLUMNS, rows));
        Texture far = blur(blur, near, HALATION_SIGMA * across, 0, halationAcross.sized(COLUMNS / 3, rows / 2));
        far = blur(blur, far, 0, HALATION_SIGMA * down, halation.sized(COLUMNS / 3, rows / 2));
        double scale = FULL_SCALE * glass.spread();
        Texture root = result.sized(COLUMNS, rows);
        rootOfSum
                .use()
                .set("one", near)
                .set("other", far)
                .set("shares", glass.bloom() / scale, glass.halation() / scale)
                .drawInto(root);
        return root;
    }

    private static Texture blur(Pass pass, Texture source, double sigmaAcross, double sigmaDown, Texture into) {
        pass.use().set("source", source).set("sigma", sigmaAcross, sigmaDown).drawInto(into);
        return into;
    }
}
