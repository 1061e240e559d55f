package io.dotclock.formats.internal.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.bmp.BmpHeaderDirectory;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.gif.GifHeaderDirectory;
import com.drew.metadata.jfif.JfifDirectory;
import com.drew.metadata.png.PngDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;

/**
 * What a picture's metadata says about showing it.
 *
 * @param orientation EXIF's, from 1 to 8
 * @param pixelAspect a stored pixel's width over its height
 * @param mayBeInverted whether the aspect is stated as ffmpeg states it in a PNG, where it has it upside down
 */
public record PictureTags(int orientation, double pixelAspect, boolean mayBeInverted) {
    private static final double MAX_PIXEL_ASPECT = 8;
    private static final double UNNOTICED_ASPECT_ERROR = 0.01;

    /** Metadata that cannot be read, or makes no sense, counts as none. */
    public static PictureTags of(PictureKind kind, byte[] file) {
        try {
            Metadata metadata = ImageMetadataReader.readMetadata(new ByteArrayInputStream(file), file.length);
            int orientation = value(metadata, ExifIFD0Directory.class, ExifIFD0Directory.TAG_ORIENTATION)
                    .map(Double::intValue)
                    .filter(code -> code >= 1 && code <= 8)
                    .orElse(1);
            double aspect = pixelAspect(kind, metadata)
                    .filter(ratio -> Math.max(ratio, 1 / ratio) <= MAX_PIXEL_ASPECT)
                    .orElse(1.0);
            return new PictureTags(
                    orientation,
                    aspect,
                    kind == PictureKind.PNG
                            && Math.abs(aspect - 1) > UNNOTICED_ASPECT_ERROR
                            && value(metadata, PngDirectory.class, PngDirectory.TAG_UNIT_SPECIFIER)
                                    .isEmpty());
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            return new PictureTags(1, 1, false);
        }
    }

    private static Optional<Double> pixelAspect(PictureKind kind, Metadata metadata) {
        return switch (kind) {
            case PNG ->
                fromDensities(
                        metadata,
                        PngDirectory.class,
                        PngDirectory.TAG_PIXELS_PER_UNIT_X,
                        PngDirectory.TAG_PIXELS_PER_UNIT_Y);
            case TIFF ->
                fromDensities(
                        metadata,
                        ExifIFD0Directory.class,
                        ExifIFD0Directory.TAG_X_RESOLUTION,
                        ExifIFD0Directory.TAG_Y_RESOLUTION);
            case BMP ->
                fromDensities(
                        metadata,
                        BmpHeaderDirectory.class,
                        BmpHeaderDirectory.TAG_X_PIXELS_PER_METER,
                        BmpHeaderDirectory.TAG_Y_PIXELS_PER_METER);
            // Without a unit, JFIF's figures are the pixel's own shape.
            case JPEG ->
                fromDensities(metadata, JfifDirectory.class, JfifDirectory.TAG_RESX, JfifDirectory.TAG_RESY)
                        .map(ratio -> value(metadata, JfifDirectory.class, JfifDirectory.TAG_UNITS)
                                        .isPresent()
                                ? ratio
                                : 1 / ratio);
            case GIF -> value(metadata, GifHeaderDirectory.class, GifHeaderDirectory.TAG_PIXEL_ASPECT_RATIO);
            case WEBP, ICO -> Optional.empty();
        };
    }

    /** The more pixels there are to a unit across, the narrower each is. */
    private static Optional<Double> fromDensities(
            Metadata metadata, Class<? extends Directory> kind, int acrossTag, int downTag) {
        return value(metadata, kind, acrossTag)
                .flatMap(across -> value(metadata, kind, downTag).map(down -> down / across));
    }

    /** Empty unless it is there and positive. */
    private static Optional<Double> value(Metadata metadata, Class<? extends Directory> kind, int tag) {
        return metadata.getDirectoriesOfType(kind).stream()
                .map(directory -> directory.getDoubleObject(tag))
                .filter(value -> value != null && value > 0)
                .findFirst();
    }
}
