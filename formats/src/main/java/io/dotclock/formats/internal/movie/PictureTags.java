package io.dotclock.formats.internal.movie;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.jfif.JfifDirectory;
import com.drew.metadata.png.PngDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;

/**
 * What a picture's metadata says about showing it.
 *
 * @param orientation EXIF's, from 1 to 8
 */
record PictureTags(int orientation, double pixelAspect) {
    private static final double MAX_PIXEL_ASPECT = 4;

    /** Metadata that cannot be read counts as none. */
    static PictureTags of(byte[] file) {
        try {
            Metadata metadata = ImageMetadataReader.readMetadata(new ByteArrayInputStream(file));
            int orientation = value(metadata, ExifIFD0Directory.class, ExifIFD0Directory.TAG_ORIENTATION)
                    .orElse(1);
            double either = aspect(
                            metadata,
                            JfifDirectory.class,
                            JfifDirectory.TAG_RESX,
                            JfifDirectory.TAG_RESY,
                            JfifDirectory.TAG_UNITS)
                    * aspect(
                            metadata,
                            PngDirectory.class,
                            PngDirectory.TAG_PIXELS_PER_UNIT_X,
                            PngDirectory.TAG_PIXELS_PER_UNIT_Y,
                            PngDirectory.TAG_UNIT_SPECIFIER);
            return new PictureTags(
                    orientation <= 8 ? orientation : 1, Math.max(either, 1 / either) <= MAX_PIXEL_ASPECT ? either : 1);
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            return new PictureTags(1, 1);
        }
    }

    /** With a unit the figures are densities. Without one they are the pixel's own shape, as ffmpeg writes them. */
    private static double aspect(
            Metadata metadata, Class<? extends Directory> kind, int acrossTag, int downTag, int unitTag) {
        double ratio = (double) value(metadata, kind, acrossTag).orElse(1)
                / value(metadata, kind, downTag).orElse(1);
        return value(metadata, kind, unitTag).isPresent() ? 1 / ratio : ratio;
    }

    /** Empty unless it is there and positive. */
    private static Optional<Integer> value(Metadata metadata, Class<? extends Directory> kind, int tag) {
        return metadata.getDirectoriesOfType(kind).stream()
                .map(directory -> directory.getInteger(tag))
                .filter(value -> value != null && value > 0)
                .findFirst();
    }
}
