package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** A PNG, JPEG, GIF or BMP file as a still picture. */
final class PictureFile implements MovieFile {
    /** A larger picture is thinned while it is decoded, so that it fits in a small heap. */
    private static final double MAX_DECODED_PIXELS = 13e6;

    private static final int MAX_FILE_BYTES = 80_000_000;
    private static final int MAX_SIDE = 100_000;

    private final Planes planes;
    private final MovieFormat format;
    private final List<String> remarks;

    private PictureFile(Planes planes, double pixelAspect, List<String> remarks) {
        this.planes = planes;
        this.remarks = remarks;
        format = planes.format(pixelAspect, null);
    }

    /** A GIF of several frames gives an animation. */
    static MovieFile read(InputStream in, String name, Ratio startSeconds) throws IOException {
        byte[] bytes = in.readNBytes(MAX_FILE_BYTES);
        if (in.read() >= 0) {
            throw new BadInputException(
                    name + " is larger than " + MAX_FILE_BYTES / 1_000_000 + " MB; save it smaller, as a JPEG for one");
        }
        ImageInputStream stream = new ByteImageStream(bytes);
        Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
        if (!readers.hasNext()) {
            throw new BadInputException(name + " is a damaged picture");
        }
        ImageReader reader = readers.next();
        try {
            reader.setInput(stream, false, bytes[0] != 'G');
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            Movies.checkSize(name, width, height, Movies.MAX_PIXELS);
            if (Math.max(width, height) > MAX_SIDE) {
                throw new BadInputException(
                        name + " claims a side of more than " + MAX_SIDE + " pixels; scale it down first");
            }
            if (bytes[0] == 'G' && reader.getNumImages(true) > 1) {
                return new Animation(reader, name, startSeconds);
            }
            return decode(reader, name, PictureTags.of(bytes));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's readers meet damage with whatever exception it happens to cause.
            throw new BadInputException(
                    name + " is a damaged picture, or of a kind that Java cannot read ("
                            + Objects.requireNonNullElse(e.getMessage(), "it is cut short") + ")",
                    e);
        }
    }

    @Override
    public MovieFormat format() {
        return format;
    }

    @Override
    public boolean advanceTo(long frame) {
        return true;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        planes.row(plane, row, into);
    }

    @Override
    public long framesRead() {
        return 1;
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    private static MovieFile decode(ImageReader reader, String name, PictureTags tags) throws IOException {
        List<String> remarks = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> {
            if (remarks.isEmpty() && warning.matches("(?is).*(truncated|corrupt|premature).*")) {
                remarks.add(name + " is damaged or cut short, and is shown as far as it goes");
            }
        });
        ImageReadParam thinning = reader.getDefaultReadParam();
        int step = (int) Math.ceil(Math.sqrt((double) reader.getWidth(0) * reader.getHeight(0) / MAX_DECODED_PIXELS));
        thinning.setSourceSubsampling(step, step, 0, 0);
        BufferedImage image = reader.read(0, thinning);
        Planes planes = new Planes(image.getWidth(), image.getHeight(), tags.orientation());
        planes.load(image);
        reader.dispose();
        return new PictureFile(planes, tags.pixelAspect(), remarks);
    }
}
