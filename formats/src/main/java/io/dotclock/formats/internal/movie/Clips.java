package io.dotclock.formats.internal.movie;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.ffmpeg.FfmpegClip;
import io.dotclock.formats.internal.ffmpeg.FfmpegFailure;
import io.dotclock.formats.internal.ffmpeg.FfmpegInput;
import io.dotclock.formats.internal.ffmpeg.Retries;
import io.dotclock.formats.internal.picture.Mjpeg;
import io.dotclock.formats.internal.picture.PictureKind;
import io.dotclock.formats.internal.picture.PictureTags;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.formats.internal.subtitle.SubtitleFiles;
import io.dotclock.formats.internal.y4m.Y4mReader;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens a picture or a video of any kind, which its first bytes tell and not its name. */
public final class Clips {
    private final Item item;
    private final ClipOptions options;
    private final Clip clip;

    private Clips(Item item, ClipOptions options, Clip clip) {
        this.item = item;
        this.options = options;
        this.clip = clip;
    }

    /** Returns at once. The clip gives a frame, or else a failure. */
    public static Clip open(Item item, ClipOptions options) {
        return Clip.start(clip -> new Clips(item, options, clip).read(), options.corrections());
    }

    private void read() throws IOException {
        if (item.refusal() != null) {
            throw new BadInputException(item.refusal());
        }
        if (item.path() == null) {
            Retries.read(item, options, clip);
        } else {
            readFile(item.path());
        }
        if (!clip.hasStarted()) {
            throw new BadInputException(item.name()
                    + (options.startSeconds().numerator() > 0
                            ? " ends before " + Setting.START.mention()
                            : " holds no whole frame"
                                    + clip.remarks().stream()
                                            .findFirst()
                                            .map(remark -> ": " + remark)
                                            .orElse("")));
        }
    }

    /** One that is broken is passed over for the item's own. */
    private void readSubtitlesBeside(Path path, ClipOptions.SubtitleChoice wish) {
        try {
            SubtitleFiles.beside(path, wish.track())
                    .ifPresent(file -> clip.setSubtitles(SubtitleFiles.read(file, wish.medium(), clip::remark)));
        } catch (BadInputException e) {
            clip.remark(e.getMessage() + "; it is left out");
        }
    }

    private void readFile(Path path) throws IOException {
        if (options.subtitles() != null && Inputs.isRereadable(path)) {
            readSubtitlesBeside(path, options.subtitles());
        }
        PushbackInputStream in;

        try {
            in = new PushbackInputStream(Inputs.open(path), PictureKind.SIGNATURE_BYTES);
        } catch (IOException e) {
            throw FileErrors.cannotRead(item.name(), e);
        }
        try (in) {
            byte[] head = in.readNBytes(PictureKind.SIGNATURE_BYTES);
            in.unread(head);
            Optional<PictureKind> kind = PictureKind.of(head);
            if (head.length == 0) {
                throw new BadInputException(item.name() + " is empty");
            } else if (item.demuxer() != null) {
                throughFfmpeg(path, in, item.demuxer());
            } else if (new String(head, ISO_8859_1).startsWith(Y4mReader.SIGNATURE)) {
                Y4mReader.read(in, item.name(), options, clip);
            } else if (kind.isPresent()) {
                picture(kind.get(), in, path);
            } else {
                throughFfmpeg(path, in, null);
            }
        } catch (FfmpegFailure e) {
            throw e;
        } catch (IOException e) {
            if (!clip.hasStarted()) {
                throw FileErrors.cannotRead(item.name(), e);
            }
            clip.remark("cannot read all of " + item.name() + ": " + FileErrors.cause(e));
        }
    }

    private void picture(PictureKind kind, InputStream in, Path path) throws IOException {
        byte[] file = new byte[0];
        // A camera's MJPEG never ends, so the question is asked again as more arrives.
        for (int more = 1; more > 0 && file.length <= PictureFile.MAX_BYTES; ) {
            byte[] next = in.readNBytes(Math.max(1 << 14, file.length / 2));
            more = next.length;
            file = ByteBuffer.allocate(file.length + more).put(file).put(next).array();
            if (kind == PictureKind.JPEG && Mjpeg.isStream(file)) {
                throughFfmpeg(path, new SequenceInputStream(new ByteArrayInputStream(file), in), "mjpeg");
                return;
            }
        }
        try {
            if (file.length > PictureFile.MAX_BYTES) {
                throw new BadInputException(item.name() + " is larger than " + PictureFile.MAX_BYTES / 1_000_000
                        + " MB; save it smaller, as a JPEG for one");
            }
            PictureFile.read(kind, file, item.name(), options, clip);
        } catch (BadInputException refusal) {
            // Without a cause it is the picture's size that was refused.
            boolean undecoded = refusal.getCause() != null || file.length > PictureFile.MAX_BYTES;
            if (!undecoded || !kind.hasRareCodings() || !Inputs.isRereadable(path)) {
                throw refusal;
            }
            try {
                FfmpegClip.readFile(
                        FfmpegInput.ofFile(
                                path,
                                item.name(),
                                null,
                                PictureTags.of(kind, file).orientation()),
                        options,
                        clip);
            } catch (BadInputException e) {
                refusal.addSuppressed(e);
                throw refusal;
            }
        }
    }

    private void throughFfmpeg(Path path, InputStream in, @Nullable String demuxer) throws IOException {
        if (Inputs.isRereadable(path)) {
            FfmpegClip.readFile(FfmpegInput.ofFile(path, item.name(), demuxer, 0), options, clip);
        } else {
            FfmpegClip.readPipe(in, item.name(), demuxer, options, clip);
        }
    }
}
