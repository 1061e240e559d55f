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
            int orientation = value(metadata, ExifIFD0Directory.class, ExifIFD0Directory.TAG_ORIENTATION);
            // A pixel is the wider, the fewer there are to a unit of width.
            double aspect = (double) value(metadata, JfifDirectory.class, JfifDirectory.TAG_RESY)
                    / value(metadata, JfifDirectory.class, JfifDirectory.TAG_RESX);
            double pngAspect = (double) value(metadata, PngDirectory.class, PngDirectory.TAG_PIXELS_PER_UNIT_Y)
                    / value(metadata, PngDirectory.class, PngDirectory.TAG_PIXELS_PER_UNIT_X);
            double either = aspect * pngAspect;
            return new PictureTags(
                    orientation <= 8 ? orientation : 1, Math.max(either, 1 / either) <= MAX_PIXEL_ASPECT ? either : 1);
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            return new PictureTags(1, 1);
        }
    }

    /** 1 if it is missing or not positive. */
    private static int value(Metadata metadata, Class<? extends Directory> kind, int tag) {
        return metadata.getDirectoriesOfType(kind).stream()
                .map(directory -> directory.getInteger(tag))
                .filter(value -> value != null && value > 0)
                .findFirst()
                .orElse(1);
    }
}
