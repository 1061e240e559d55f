package io.dotclock.formats.internal.movie;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens a picture or a video of any kind, which its first bytes tell and not its name. */
public final class Movies {
    /** Pictures that claim more are refused before they are decoded. */
    static final long MAX_PIXELS = 200_000_000;

    private static final Pattern PICTURE = Pattern.compile("(?s)(\u0089PNG|\u00FF\u00D8\u00FF|GIF8|BM.{4}\0{4}).*");
    private static final int SIGNATURE_BYTES = 10;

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

    static void checkSize(String name, long width, long height, long maxPixels) {
        if (width * height > maxPixels) {
            throw new BadInputException(name + " claims " + width + " x " + height + " pixels, and the limit is "
                    + maxPixels / 1_000_000 + " million; scale it down first");
        }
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
                            ? name + " ends before --start"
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
        PushbackInputStream in = new PushbackInputStream(Inputs.open(path), SIGNATURE_BYTES);
        boolean handedOn = false;
        try {
            byte[] bytes = in.readNBytes(SIGNATURE_BYTES);
            in.unread(bytes);
            String signature = new String(bytes, ISO_8859_1);
            if (signature.startsWith(Y4mHeader.SIGNATURE)) {
                Y4mHeader header = Y4mHeader.read(in, name, options.matrix);
                handedOn = true;
                return new Y4mMovie(in, name, header, header.framesIn(options.startSeconds));
            }
            if (PICTURE.matcher(signature).matches()) {
                return PictureFile.read(in, name, options.startSeconds);
            }
            if (signature.isEmpty() || !Inputs.isRereadable(path)) {
                throw new BadInputException(
                        signature.isEmpty()
                                ? name + " is empty"
                                : name
                                        + " is neither Y4M nor a picture; give other video as a file, or pipe it through ffmpeg -f yuv4mpegpipe");
            }
            return FfmpegMovie.open(path, options);
        } finally {
            if (!handedOn) {
                in.close();
            }
        }
    }
}
