package io.dotclock.formats.internal.movie;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.MovieFile;
import io.dotclock.formats.internal.picture.AnimatedPictures;
import io.dotclock.formats.internal.picture.Bitmaps;
import io.dotclock.formats.internal.picture.Cels;
import io.dotclock.formats.internal.picture.PictureKind;
import io.dotclock.formats.internal.picture.PictureTags;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A still picture that ImageIO reads. */
final class PictureFile implements MovieFile {
    private final Planes planes;
    private final MovieFormat format;
    private final List<String> remarks;

    private PictureFile(Planes planes, double pixelAspect, List<String> remarks) {
        this.planes = planes;
        this.remarks = remarks;
        format = planes.format(pixelAspect, null);
    }

    /**
     * A file of several frames gives an animation.
     *
     * @param earlierRemarks are passed on to the user
     * @throws IOException if it is damaged, or coded in a way that ImageIO does not know
     */
    static MovieFile read(PictureKind kind, byte[] file, String name, Ratio startSeconds, List<String> earlierRemarks)
            throws IOException {
        PictureTags tags = PictureTags.of(kind, file);
        List<String> remarks = new ArrayList<>(earlierRemarks);
        if (tags.mayBeInverted()) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "%s states pixels %.2f times as wide as they are high; ffmpeg writes that upside down, so if it made the file, make it again with -vf scale=iw*sar:ih,setsar=1",
                    name,
                    tags.pixelAspect()));
        }
        try {
            Optional<Cels> cels = AnimatedPictures.of(kind, file, name);
            if (cels.isPresent()) {
                return new Animation(cels.get(), tags, name, startSeconds, remarks);
            }
            String damage = name + " is damaged or cut short, and is shown as far as it goes";
            BufferedImage image = Bitmaps.decode(kind, file, name, () -> remarks.add(damage));
            Planes planes = new Planes(image.getWidth(), image.getHeight(), tags.orientation());
            planes.load(image);
            return new PictureFile(
                    planes, tags.pixelAspect(), remarks.stream().distinct().toList());
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException(e.getMessage(), e);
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
}
