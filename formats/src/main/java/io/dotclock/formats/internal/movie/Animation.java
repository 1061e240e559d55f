package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.clip.Frame;
import io.dotclock.formats.internal.clip.FrameLayout;
import io.dotclock.formats.internal.picture.Cels;
import io.dotclock.formats.internal.picture.PictureTags;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** An animated picture, played once. One of a single frame is a still. */
final class Animation {
    private static final Ratio TICK_RATE_HZ = Ratio.of(1000);

    /** Transparency ends as black, so the canvas starts black and needs no alpha of its own. */
    private final BufferedImage canvas;

    /** What the present frame leaves behind. */
    private Runnable disposal = () -> {};

    private Animation(Cels cels) {
        canvas = new BufferedImage(cels.width(), cels.height(), BufferedImage.TYPE_INT_RGB);
    }

    static void read(Cels cels, PictureTags tags, String name, ClipOptions options, Clip clip) throws IOException {
        Animation animation = new Animation(cels);
        Planes planes = new Planes(cels.width(), cels.height(), tags.orientation());
        boolean still = cels.length() <= 1;
        FrameLayout layout = planes.layout(tags.pixelAspect(), still ? null : TICK_RATE_HZ);
        double endSeconds = -options.startSeconds().toDouble();
        for (int next = 0; next < cels.length(); next++) {
            try {
                Cels.Cel cel = cels.cel(next);
                animation.paint(cel);
                endSeconds += cel.seconds();
            } catch (IOException | RuntimeException e) {
                clip.remark(name + " is damaged or cut short after " + next + " whole frames");
                return;
            }
            long endFlicks = still
                    ? options.stillFlicks()
                    : Flicks.of(Math.round(endSeconds * TICK_RATE_HZ.toDouble()), TICK_RATE_HZ);
            if (endFlicks > clip.endFlicks()) {
                clip.put(new Frame(
                        layout,
                        planes.colours(animation.canvas, clip.buffer(layout.bytes())),
                        clip.endFlicks(),
                        endFlicks));
            }
        }
    }

    private void paint(Cels.Cel cel) {
        int left = cel.left();
        int top = cel.top();
        int width = Math.max(0, Math.min(cel.image().getWidth(), canvas.getWidth() - left));
        int height = width == 0 ? 0 : Math.max(0, Math.min(cel.image().getHeight(), canvas.getHeight() - top));
        disposal.run();
        int[] under = canvas.getRGB(left, top, width, height, null, 0, width);
        int[] pixels = new int[under.length];
        float[] row = new float[Pixels.BANDS * cel.image().getWidth()];
        for (int y = 0; y < height; y++) {
            Pixels.readRow(cel.image(), y, row);
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = over(row, Pixels.BANDS * x, cel.blends() ? under[y * width + x] : 0);
            }
        }
        canvas.setRGB(left, top, width, height, pixels, 0, width);
        int[] after = switch (cel.disposal()) {
            case RESTORE -> under;
            case CLEAR -> new int[under.length];
            case KEEP -> pixels;
        };
        disposal = () -> canvas.setRGB(left, top, width, height, after, 0, width);
    }

    private static int over(float[] row, int at, int underRgb) {
        float showing = 1 - row[at + Pixels.OPACITY];
        int rgb = 0;
        for (int gun = 0; gun < 3; gun++) {
            rgb = rgb << 8 | Math.round(255 * row[at + gun] + showing * (underRgb >> (16 - 8 * gun) & 0xFF));
        }
        return rgb;
    }
}
