package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.clip.Frame;
import io.dotclock.formats.internal.clip.FrameLayout;
import io.dotclock.formats.internal.picture.AnimatedPictures;
import io.dotclock.formats.internal.picture.Bitmaps;
import io.dotclock.formats.internal.picture.Cels;
import io.dotclock.formats.internal.picture.PictureKind;
import io.dotclock.formats.internal.picture.PictureTags;
import io.dotclock.picture.internal.LogoImage;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** A picture that ImageIO reads. */
public final class PictureFile {
    static final int MAX_BYTES = 80_000_000;

    private PictureFile() {}

    /** A logo keeps its transparency. The figures are {@link LogoImage}'s. */
    public static LogoImage readLogo(Path path, double across, double down, double width, Notices notices) {
        String name = Inputs.nameOf(path);
        byte[] file;
        try (InputStream in = Inputs.open(path)) {
            file = in.readNBytes(MAX_BYTES);
        } catch (IOException e) {
            throw FileErrors.cannotRead(name, e);
        }
        PictureKind kind = PictureKind.of(file)
                .orElseThrow(() -> new BadInputException(
                        name + " is not a PNG, JPEG, GIF, BMP, TIFF, WebP or ICO picture, as a logo must be"));
        PictureTags tags = PictureTags.of(kind, file);
        try {
            BufferedImage image =
                    Bitmaps.decode(kind, file, name, () -> notices.say(Notice.Kind.DAMAGED, damage(name)));
            Planes planes = new Planes(image.getWidth(), image.getHeight(), tags.orientation());
            FrameLayout layout = planes.layout(tags.pixelAspect(), null);
            return new LogoImage(
                    layout.format(),
                    new Frame(layout, planes.colours(image, new byte[layout.bytes()]), 0, Flicks.NEVER),
                    new Frame(layout, planes.opacity(image, new byte[layout.bytes()]), 0, Flicks.NEVER),
                    across,
                    down,
                    width);
        } catch (IOException | RuntimeException e) {
            throw refusal(name, e);
        }
    }

    /** A file of several frames gives an animation. */
    static void read(PictureKind kind, byte[] file, String name, ClipOptions options, Clip clip) {
        PictureTags tags = PictureTags.of(kind, file);
        if (tags.mayBeInverted() && options.corrections().aspect() == null) {
            clip.remark(String.format(
                    Locale.ROOT,
                    "%s states pixels %.2f times as wide as they are high; ffmpeg writes that upside down, so if it made the file, make it again with -vf scale=iw*sar:ih,setsar=1",
                    name,
                    tags.pixelAspect()));
        }
        try {
            Optional<Cels> cels = AnimatedPictures.of(kind, file, name);
            if (cels.isPresent()) {
                Animation.read(cels.get(), tags, name, options, clip);
                return;
            }
            AtomicBoolean damaged = new AtomicBoolean();
            BufferedImage image = Bitmaps.decode(kind, file, name, () -> damaged.set(true));
            if (damaged.get()) {
                clip.remark(damage(name));
            }
            Planes planes = new Planes(image.getWidth(), image.getHeight(), tags.orientation());
            FrameLayout layout = planes.layout(tags.pixelAspect(), null);
            clip.put(new Frame(layout, planes.colours(image, clip.buffer(layout.bytes())), 0, options.stillFlicks()));
        } catch (IOException | RuntimeException e) {
            throw refusal(name, e);
        }
    }

    private static String damage(String name) {
        return name + " is damaged or cut short, and is shown as far as it goes";
    }

    private static BadInputException refusal(String name, Exception e) {
        return e instanceof BadInputException bad
                ? bad
                : new BadInputException(
                        name + " is a damaged picture, or of a kind that Java cannot read ("
                                + Objects.requireNonNullElse(e.getMessage(), "it is cut short") + ")",
                        e);
    }
}
