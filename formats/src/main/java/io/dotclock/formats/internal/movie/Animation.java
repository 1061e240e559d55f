package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.MovieFile;
import io.dotclock.formats.internal.picture.Cels;
import io.dotclock.formats.internal.picture.PictureTags;
import io.dotclock.picture.MovieFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** An animated picture, played once. Its frames differ in length, so each millisecond is a frame here. One of a single frame is a still. */
final class Animation implements MovieFile {
    private static final int TICKS_PER_SECOND = 1000;

    private final Cels cels;
    private final String name;

    /** Transparency ends as black, so the canvas starts black and needs no alpha of its own. */
    private final BufferedImage canvas;

    private final Planes planes;
    private final MovieFormat format;
    private final List<String> remarks;
    private int length;
    private int next;

    /** When the present frame ends, counted from the start that was asked for. */
    private double endSeconds;

    /** What the present frame leaves behind. */
    private Runnable disposal = () -> {};

    Animation(Cels cels, PictureTags tags, String name, Ratio startSeconds, List<String> remarks) {
        this.cels = cels;
        this.name = name;
        this.remarks = remarks;
        length = cels.length();
        canvas = new BufferedImage(cels.width(), cels.height(), BufferedImage.TYPE_INT_RGB);
        planes = new Planes(cels.width(), cels.height(), tags.orientation());
        format = planes.format(tags.pixelAspect(), length > 1 ? Ratio.of(TICKS_PER_SECOND) : null);
        endSeconds = length > 1 ? -startSeconds.toDouble() : 0;
    }

    @Override
    public MovieFormat format() {
        return format;
    }

    @Override
    public boolean advanceTo(long frame) {
        int before = next;
        while (framesRead() <= frame && next < length) {
            try {
                paint(cels.cel(next));
                next++;
            } catch (IOException | RuntimeException e) {
                length = next;
                remarks.add(name + " is damaged or cut short after " + next + " whole frames");
            }
        }
        if (next != before) {
            planes.load(canvas);
        }
        return format.frameRateHz() == null ? next > 0 : frame < framesRead();
    }

    @Override
    public void row(int plane, int row, int[] into) {
        planes.row(plane, row, into);
    }

    @Override
    public long framesRead() {
        return Math.round(endSeconds * TICKS_PER_SECOND);
    }

    @Override
    public List<String> remarks() {
        return remarks;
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
        endSeconds += cel.seconds();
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
