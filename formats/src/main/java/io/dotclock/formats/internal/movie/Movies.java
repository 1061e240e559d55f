package io.dotclock.formats.internal.movie;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.MovieFile;
import io.dotclock.formats.internal.picture.Mjpeg;
import io.dotclock.formats.internal.picture.PictureKind;
import io.dotclock.formats.internal.picture.PictureTags;
import io.dotclock.formats.internal.y4m.Y4mHeader;
import io.dotclock.formats.internal.y4m.Y4mMovie;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens a picture or a video of any kind, which its first bytes tell and not its name. */
public final class Movies {
    private static final int MAX_PICTURE_BYTES = 80_000_000;

    /**
     * What the user asks of a movie.
     *
     * @param fieldRateHz the signal's, at which a video of variable rate is sampled
     * @param matrix null to go by the file
     */
    public record Options(
            Ratio startSeconds,
            boolean loop,
            Ratio fieldRateHz,
            @Nullable ColourMatrix matrix) {}

    private Movies() {}

    /** {@code -} is standard input. The first frame has been read. */
    public static MovieFile open(Path path, Options options) {
        MovieFile first = openOnce(path, options);
        if (!options.loop || first.format().frameRateHz() == null) {
            return first;
        }
        Inputs.requireLoopable(path);
        return new Looped(first, () -> openOnce(path, options));
    }

    private static MovieFile openOnce(Path path, Options options) {
        String name = Inputs.nameOf(path);
        if (Files.isDirectory(path)) {
            throw new BadInputException(name + " is a folder, not a picture or a video");
        }
        try {
            MovieFile movie = byKind(path, name, options);
            if (movie.advanceTo(0)) {
                return movie;
            }
            movie.close();
            throw new BadInputException(
                    options.startSeconds.numerator() > 0
                            ? name + " ends before " + Setting.START.mention()
                            : name + " holds no whole frame"
                                    + movie.remarks().stream()
                                            .findFirst()
                                            .map(remark -> ": " + remark)
                                            .orElse(""));
        } catch (IOException e) {
            throw FileErrors.cannotRead(name, e);
        }
    }

    private static MovieFile byKind(Path path, String name, Options options) throws IOException {
        PushbackInputStream in = new PushbackInputStream(Inputs.open(path), PictureKind.SIGNATURE_BYTES);
        boolean handedOn = false;
        try {
            byte[] bytes = in.readNBytes(PictureKind.SIGNATURE_BYTES);
            in.unread(bytes);
            String signature = new String(bytes, ISO_8859_1);
            if (signature.startsWith(Y4mHeader.SIGNATURE)) {
                Y4mHeader header = Y4mHeader.read(in, name, options.matrix);
                handedOn = true;
                return new Y4mMovie(in, name, header, header.framesIn(options.startSeconds));
            }
            Optional<PictureKind> kind = PictureKind.of(bytes);
            if (kind.isPresent()) {
                return picture(kind.get(), in, path, options);
            }
            if (signature.isEmpty() || !Inputs.isRereadable(path)) {
                throw new BadInputException(
                        signature.isEmpty()
                                ? name + " is empty"
                                : name
                                        + " is neither Y4M nor a picture; give other video as a file, or pipe it through ffmpeg -f yuv4mpegpipe");
            }
            return throughFfmpeg(new FfmpegInput(path, null, 0), options);
        } finally {
            if (!handedOn) {
                in.close();
            }
        }
    }

    private static MovieFile picture(PictureKind kind, InputStream in, Path path, Options options) throws IOException {
        String name = Inputs.nameOf(path);
        byte[] file = in.readNBytes(MAX_PICTURE_BYTES);
        List<String> remarks = List.of();
        if (kind == PictureKind.JPEG && Mjpeg.isStream(file)) {
            if (Inputs.isRereadable(path)) {
                return throughFfmpeg(new FfmpegInput(path, "mjpeg", 0), options);
            }
            remarks = List.of(
                    name
                            + " is MJPEG, and only its first frame is used; give it as a file, or pipe it through ffmpeg -f yuv4mpegpipe");
        }
        BadInputException refusal;
        if (remarks.isEmpty() && in.read() >= 0) {
            refusal = new BadInputException(name + " is larger than " + MAX_PICTURE_BYTES / 1_000_000
                    + " MB; save it smaller, as a JPEG for one");
        } else {
            try {
                return PictureFile.read(kind, file, name, options.startSeconds, remarks);
            } catch (IOException e) {
                refusal = new BadInputException(
                        name + " is a damaged picture, or of a kind that Java cannot read ("
                                + Objects.requireNonNullElse(e.getMessage(), "it is cut short") + ")",
                        e);
            }
        }
        if (kind.hasRareCodings() && Inputs.isRereadable(path)) {
            try {
                return throughFfmpeg(
                        new FfmpegInput(path, null, PictureTags.of(kind, file).orientation()), options);
            } catch (BadInputException e) {
                refusal.addSuppressed(e);
            }
        }
        throw refusal;
    }

    private static MovieFile throughFfmpeg(FfmpegInput input, Options options) throws IOException {
        return FfmpegMovie.open(input, options.startSeconds.toDouble(), options.fieldRateHz, options.matrix);
    }
}
