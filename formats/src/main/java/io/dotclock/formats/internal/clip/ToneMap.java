package io.dotclock.formats.internal.clip;

import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.MovieFormat;

/**
 * Turns HDR10 and HLG into standard video. BT.2408's reference white, 203 cd/m², becomes nearly white; all that is a little
 * darker keeps its light and its colour, and the highlights share what is left.
 */
public final class ToneMap {
    /** The transfer functions of BT.2100. */
    public enum Transfer {
        PQ,
        HLG
    }

    private static final double WHITE_NITS = 203;
    private static final double HLG_PEAK_NITS = 1000;
    private static final double HLG_SYSTEM_GAMMA = 1.2;
    private static final float KNEE = 0.85f;
    private static final int STEPS = 4096;

    /** Above this width a frame is halved first, which still leaves more than a screen can show. */
    private static final int MAX_WIDTH = 1280;

    /** From BT.2020's primaries to BT.709's, as BT.2407 gives it. */
    private static final float[] TO_BT709 = {
        1.6605f, -0.5876f, -0.0728f, -0.1246f, 1.1329f, -0.0083f, -0.0182f, -0.1006f, 1.1187f
    };

    private static final float[] UNCHANGED = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    private final boolean hlg;
    private final float[] primaries;
    private final float[] lightOfLevel = new float[STEPS + 1];
    private final float[] hlgGainOfLuminance = new float[STEPS + 1];

    /** BT.1886 backwards, by the square root of the light, so that the shadows have enough steps. */
    private final float[] levelOfRoot = new float[STEPS + 1];

    public ToneMap(Transfer transfer, boolean bt2020Primaries) {
        hlg = transfer == Transfer.HLG;
        primaries = bt2020Primaries ? TO_BT709 : UNCHANGED;
        for (int i = 0; i <= STEPS; i++) {
            double x = (double) i / STEPS;
            lightOfLevel[i] = (float) (hlg ? hlgSceneLight(x) : pqNits(x) / WHITE_NITS);
            hlgGainOfLuminance[i] = (float) (HLG_PEAK_NITS / WHITE_NITS * StrictMath.pow(x, HLG_SYSTEM_GAMMA - 1));
            levelOfRoot[i] = (float) StrictMath.pow(x, 2 / 2.4);
        }
    }

    /** The layout of what {@link #apply} makes of a frame. */
    public static FrameLayout resultOf(MovieFormat hdr) {
        int factor = factor(hdr);
        return new FrameLayout(
                new MovieFormat(
                        hdr.width() / factor,
                        hdr.height() / factor,
                        hdr.pixelAspect(),
                        new MovieFormat.Colours(ColourMatrix.BT709, true, 1, 1, true),
                        hdr.scan(),
                        hdr.frameRateHz()),
                3,
                8);
    }

    public void apply(Frame hdr, byte[] into) {
        MovieFormat format = hdr.format();
        MovieFormat.Colours colours = format.colours();
        int factor = factor(format);
        int width = format.width() / factor;
        int height = format.height() / factor;
        int[][] rows = new int[4][format.width()];
        float black = colours.fullRange() ? 0 : 16 << 8;
        float perLuma = 1f / 256 / (colours.fullRange() ? 255 : 219);
        float perChroma = 1f / 256 / (colours.fullRange() ? 255 : 224);
        float redShare = (float) colours.matrix().redShare();
        float blueShare = (float) colours.matrix().blueShare();
        int chromaShift = Integer.numberOfTrailingZeros(colours.pixelsAcross());
        for (int y = 0; y < height; y++) {
            hdr.row(0, factor * y, rows[0]);
            hdr.row(0, factor * y + factor - 1, rows[3]);
            hdr.row(1, factor * y / colours.pixelsDown(), rows[1]);
            hdr.row(2, factor * y / colours.pixelsDown(), rows[2]);
            for (int x = 0; x < width; x++) {
                int left = factor * x;
                int right = left + factor - 1;
                float luma = perLuma * ((rows[0][left] + rows[0][right] + rows[3][left] + rows[3][right]) / 4f - black);
                float blue = luma + 2 * (1 - blueShare) * perChroma * (rows[1][left >> chromaShift] - (128 << 8));
                float red = luma + 2 * (1 - redShare) * perChroma * (rows[2][left >> chromaShift] - (128 << 8));
                float green = (luma - redShare * red - blueShare * blue) / (1 - redShare - blueShare);
                store(
                        at(lightOfLevel, red),
                        at(lightOfLevel, green),
                        at(lightOfLevel, blue),
                        into,
                        y * width + x,
                        width * height);
            }
        }
    }

    private void store(float red, float green, float blue, byte[] into, int index, int planeBytes) {
        float gain = hlg ? at(hlgGainOfLuminance, 0.2627f * red + 0.678f * green + 0.0593f * blue) : 1;
        float r = primaries[0] * red + primaries[1] * green + primaries[2] * blue;
        float g = primaries[3] * red + primaries[4] * green + primaries[5] * blue;
        float b = primaries[6] * red + primaries[7] * green + primaries[8] * blue;
        // All three by the same factor, so that the hue stays.
        float peak = gain * (r > g && r > b ? r : g > b ? g : b);
        float over = (peak - KNEE) / (1 - KNEE);
        gain *= over > 0 ? (KNEE + (1 - KNEE) * over / (1 + over)) / peak : 1;
        r = level(gain * r);
        g = level(gain * g);
        b = level(gain * b);
        float luma = 0.2126f * r + 0.7152f * g + 0.0722f * b;
        into[index] = (byte) (255 * luma + 0.5f);
        into[planeBytes + index] = (byte) (128.49f + 127.5f / (1 - 0.0722f) * (b - luma));
        into[2 * planeBytes + index] = (byte) (128.49f + 127.5f / (1 - 0.2126f) * (r - luma));
    }

    private float level(float light) {
        return light > 0 ? at(levelOfRoot, (float) Math.sqrt(light)) : 0;
    }

    private static float at(float[] table, float x) {
        return table[Math.max(0, Math.min(STEPS, (int) (x * STEPS + 0.5f)))];
    }

    private static int factor(MovieFormat format) {
        return format.width() >= MAX_WIDTH && format.height() > 1 && format.scan() == MovieFormat.Scan.PROGRESSIVE
                ? 2
                : 1;
    }

    private static double pqNits(double level) {
        double root = StrictMath.pow(level, 32 / 2523.0);
        return 10_000
                * StrictMath.pow(Math.max(0, root - 107 / 128.0) / (2413 / 128.0 - 2392 / 128.0 * root), 8192 / 1305.0);
    }

    private static double hlgSceneLight(double level) {
        return level <= 0.5 ? level * level / 3 : (StrictMath.exp((level - 0.55991073) / 0.17883277) + 0.28466892) / 12;
    }
}
