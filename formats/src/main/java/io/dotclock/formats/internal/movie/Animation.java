package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.picture.MovieFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import org.w3c.dom.Element;

/** An animated GIF, played once. Its delays count hundredths of a second, and each of those is a frame here. */
final class Animation implements MovieFile {
    private static final int TICKS_PER_SECOND = 100;
    private static final long MAX_PIXELS = 9_000_000;

    /** Browsers take a shorter delay for this one, and files rely on that. */
    private static final int MIN_TICKS = 2;

    private static final int USUAL_TICKS = 10;

    private final ImageReader reader;
    private final String name;
    private final BufferedImage canvas;
    private final Planes planes;
    private final MovieFormat format;
    private final List<String> remarks = new ArrayList<>();
    private int images;
    private int next;
    private long endTick;

    /** What the present image leaves behind. */
    private Runnable disposal = () -> {};

    Animation(ImageReader reader, String name, Ratio startSeconds) throws IOException {
        this.reader = reader;
        this.name = name;
        images = reader.getNumImages(true);
        int width = Math.max(
                reader.getWidth(0),
                number(reader.getStreamMetadata(), "LogicalScreenDescriptor", "logicalScreenWidth"));
        int height = Math.max(
                reader.getHeight(0),
                number(reader.getStreamMetadata(), "LogicalScreenDescriptor", "logicalScreenHeight"));
        Movies.checkSize(name, width, height, MAX_PIXELS);
        canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        planes = new Planes(width, height, 1);
        format = planes.format(1, Ratio.of(TICKS_PER_SECOND));
        endTick = -startSeconds.times(TICKS_PER_SECOND, RoundingMode.FLOOR);
    }

    @Override
    public MovieFormat format() {
        return format;
    }

    @Override
    public boolean advanceTo(long frame) {
        int before = next;
        while (endTick <= frame && next < images) {
            try {
                drawNext();
            } catch (IOException | RuntimeException e) {
                images = next;
                remarks.add(name + " is damaged or cut short after " + next + " whole frames");
            }
        }
        if (next != before) {
            planes.load(canvas);
        }
        return frame < endTick;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        planes.row(plane, row, into);
    }

    @Override
    public long framesRead() {
        return endTick;
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    private void drawNext() throws IOException {
        Movies.checkSize(name, reader.getWidth(next), reader.getHeight(next), MAX_PIXELS);
        BufferedImage image = reader.read(next);
        IIOMetadata tags = reader.getImageMetadata(next);
        int left = number(tags, "ImageDescriptor", "imageLeftPosition");
        int top = number(tags, "ImageDescriptor", "imageTopPosition");
        int width = Math.max(0, Math.min(image.getWidth(), canvas.getWidth() - left));
        int height = width == 0 ? 0 : Math.max(0, Math.min(image.getHeight(), canvas.getHeight() - top));
        disposal.run();
        int[] under = canvas.getRGB(left, top, width, height, null, 0, width);
        int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
        Arrays.setAll(pixels, i -> pixels[i] >>> 24 == 0 ? under[i] : pixels[i]);
        canvas.setRGB(left, top, width, height, pixels, 0, width);
        int[] after = switch (attribute(tags, "GraphicControlExtension", "disposalMethod")) {
            case "restoreToPrevious" -> under;
            case "restoreToBackgroundColor" -> new int[under.length];
            default -> pixels;
        };
        disposal = () -> canvas.setRGB(left, top, width, height, after, 0, width);
        int ticks = number(tags, "GraphicControlExtension", "delayTime");
        endTick += ticks < MIN_TICKS ? USUAL_TICKS : ticks;
        next++;
    }

    private static int number(IIOMetadata tags, String element, String attribute) {
        return Integer.parseInt("0" + attribute(tags, element, attribute));
    }

    private static String attribute(IIOMetadata tags, String element, String attribute) {
        Element root = (Element) tags.getAsTree(tags.getNativeMetadataFormatName());
        return root.getElementsByTagName(element).item(0) instanceof Element found ? found.getAttribute(attribute) : "";
    }
}
