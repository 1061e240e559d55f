import io.dotclock.formats.Recording;
import io.dotclock.receiver.Decoder;
import io.dotclock.receiver.Picture;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;

/** Saves each frame of a recording as a PNG file: {@code DecodePictures card.wav}. */
final class DecodePictures {
    private DecodePictures() {}

    public static void main(String[] args) throws IOException {
        try (Recording recording = Recording.open(Path.of(args[0]))) {
            Decoder decoder = Decoder.builder(recording).build();
            for (Optional<Picture> next = decoder.next(); next.isPresent(); next = decoder.next()) {
                Picture picture = next.get();
                BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
                image.setRGB(0, 0, picture.width(), picture.height(), picture.rgb(), 0, picture.width());
                ImageIO.write(image, "png", new File("frame" + picture.number() + ".png"));
            }
        }
    }
}
