package io.dotclock.formats.internal.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import org.w3c.dom.Element;

/** A GIF that is animated, or whose one frame covers only a part of it. */
record GifCels(ImageReader reader, String name, int width, int height, int length) implements Cels {
    static Optional<Cels> of(byte[] file, String name) throws IOException {
        ImageReader reader = Bitmaps.reader(file, false);
        int length = reader.getNumImages(true);
        IIOMetadata tags = reader.getStreamMetadata();
        int width = Math.max(reader.getWidth(0), number(tags, "LogicalScreenDescriptor", "logicalScreenWidth"));
        int height = Math.max(reader.getHeight(0), number(tags, "LogicalScreenDescriptor", "logicalScreenHeight"));
        boolean plain = length < 2
                && ((width == reader.getWidth(0) && height == reader.getHeight(0))
                        || (long) width * height > SizeLimit.MAX_ANIMATED_PIXELS);
        return plain ? Optional.empty() : Optional.of(new GifCels(reader, name, width, height, length));
    }

    @Override
    public Cel cel(int index) throws IOException {
        SizeLimit.check(name, reader.getWidth(index), reader.getHeight(index), SizeLimit.MAX_ANIMATED_PIXELS);
        BufferedImage image = reader.read(index);
        IIOMetadata tags = reader.getImageMetadata(index);
        Disposal disposal = switch (attribute(tags, "GraphicControlExtension", "disposalMethod")) {
            case "restoreToPrevious" -> Disposal.RESTORE;
            case "restoreToBackgroundColor" -> Disposal.CLEAR;
            default -> Disposal.KEEP;
        };
        return new Cel(
                image,
                number(tags, "ImageDescriptor", "imageLeftPosition"),
                number(tags, "ImageDescriptor", "imageTopPosition"),
                true,
                disposal,
                Cels.browserSeconds(10 * number(tags, "GraphicControlExtension", "delayTime")));
    }

    private static int number(IIOMetadata tags, String element, String attribute) {
        return Integer.parseInt("0" + attribute(tags, element, attribute));
    }

    private static String attribute(IIOMetadata tags, String element, String attribute) {
        Element root = (Element) tags.getAsTree(tags.getNativeMetadataFormatName());
        return root.getElementsByTagName(element).item(0) instanceof Element found ? found.getAttribute(attribute) : "";
    }
}
