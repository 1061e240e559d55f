package io.dotclock.formats.internal.ffmpeg;

import com.google.gson.JsonObject;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.formats.internal.sound.Leveller;
import io.dotclock.formats.internal.sound.SoundReader;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads an input through ffmpeg. That is slow to start, so it starts at once, on a guess; if the guess proves wrong, it starts again. */
public final class FfmpegClip {
    private static final long STALL_NANOS = 10_000_000_000L;

    /** A live HLS stream is silent between its segments. */
    private static final long HLS_STALL_NANOS = 30_000_000_000L;

    private final FfmpegInput input;
    private final double startSeconds;
    private final ClipOptions options;
    private final Clip clip;
    private final @Nullable PipedInput pipe;

    private FfmpegClip(
            FfmpegInput input, double startSeconds, ClipOptions options, Clip clip, @Nullable PipedInput pipe) {
        this.input = input;
        this.startSeconds = startSeconds;
        this.options = options;
        this.clip = clip;
        this.pipe = pipe;
    }

    public static void readFile(FfmpegInput input, ClipOptions options, Clip clip) throws IOException {
        new FfmpegClip(input, options.startSeconds().toDouble(), options, clip, null).readFile();
    }

    public static void readPipe(InputStream in, String name, @Nullable String demuxer, ClipOptions options, Clip clip)
            throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        if (!PipedInput.hasIndexLast(bytes)) {
            try (PipedInput pipe = new PipedInput(bytes)) {
                new FfmpegClip(
                                FfmpegInput.ofPipe(name, demuxer),
                                options.startSeconds().toDouble(),
                                options,
                                clip,
                                pipe)
                        .readLive();
            }
            return;
        }
        Path copy = Files.createTempFile("dotclock", ".mp4");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            bytes.transferTo(out);
            readFile(FfmpegInput.ofFile(copy, name, demuxer, 0), options, clip);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Tries a URL or a device once. */
    static void readStream(Item item, double startSeconds, ClipOptions options, Clip clip) throws IOException {
        new FfmpegClip(FfmpegInput.ofStream(item), startSeconds, options, clip, null).readLive();
    }

    private void readFile() throws IOException {
        Decoding usual = Decoding.usual(input, startSeconds, options.sound() != null);
        try (Ffmpeg ffprobe = clip.stoppedBy(Probe.start(input));
                Child guess = launch(usual, "source_fps")) {
            Probe probe = new Probe(Probe.answer(ffprobe), input, ffprobe.failure());
            Decoding decoding = choose(probe);
            // An ffmpeg that is too old to know source_fps gives no frame.
            boolean guessed = decoding.equals(usual) && probe.steadyRateHz() != null;
            Leveller leveller = leveller(probe, decoding);
            if (!guessed || !unpack(guess, probe, decoding, leveller)) {
                guess.stop();
                startAgain(probe, decoding, leveller);
            }
        }
    }

    private void readLive() throws IOException {
        Decoding usual = Decoding.usual(input, startSeconds, options.sound() != null);
        try (Child guess = launch(usual, null)) {
            Optional<Facts> facts = guess.log.awaitInput();
            Optional<String> failure = facts.isPresent() ? Optional.empty() : failure(guess);
            if (facts.isEmpty()
                    && pipe == null
                    && !failure.orElse("")
                            .matches(
                                    "(?s).*(Invalid data found|Protocol not found|Unknown input format|on blacklist).*")) {
                throw new FfmpegFailure(input.tidy(failure.orElse("it sent nothing")), false);
            }
            Probe probe = new Probe(facts.orElse(new Facts(new JsonObject())), input, failure);
            Decoding decoding = choose(probe);
            Leveller leveller = leveller(probe, decoding);
            if (decoding.equals(usual) && unpack(guess, probe, decoding, leveller)) {
                return;
            }
            if (decoding.equals(usual)) {
                giveUp(guess, probe, decoding, leveller);
            } else {
                guess.stop();
                startAgain(probe, decoding, leveller);
            }
        }
    }

    private void startAgain(Probe probe, Decoding decoding, Leveller leveller) throws IOException {
        Ratio rateHz = rateHz(probe);
        try (Child child = launch(decoding, rateHz == null ? null : rateHz.toString())) {
            if (input.live() && pipe == null && child.log.awaitInput().isEmpty()) {
                throw new FfmpegFailure(
                        input.tidy(failure(child).orElse("it sent nothing")),
                        probe.seconds().isPresent());
            }
            if (!unpack(child, probe, decoding, leveller)) {
                giveUp(child, probe, decoding, leveller);
            }
        }
    }

    /** For an ffmpeg that gave no frame. It may be the sound that it could not decode. */
    private void giveUp(Child child, Probe probe, Decoding decoding, Leveller leveller) throws IOException {
        requireUnbroken(child, probe);
        Optional<String> cause = child.ffmpeg.failure().map(input::tidy);
        if (cause.isPresent() && decoding.printsHeaders()) {
            startAgain(probe, decoding.plainer(), leveller);
        } else if (cause.isPresent() && decoding.soundTrack() != null && !probe.soundTracks.isEmpty()) {
            clip.remark(input.name() + " plays without its sound; ffmpeg says: " + cause.get());
            startAgain(probe, decoding.plainer(), leveller);
        } else if (cause.isPresent() || startSeconds == 0) {
            throw new BadInputException("ffmpeg finds no frame in " + input.name()
                    + cause.map(text -> ": " + text).orElse(""));
        }
    }

    private Child launch(Decoding decoding, @Nullable String rateHz) throws IOException {
        Child child = clip.stoppedBy(new Child(input, decoding.arguments(input, startSeconds, rateHz)));
        if (pipe != null) {
            pipe.feed(child.ffmpeg.input());
        } else if (input.live()) {
            child.watch(STALL_NANOS);
        }
        return child;
    }

    private Decoding choose(Probe probe) throws IOException {
        if (!clip.hasStarted()) {
            clip.describe(
                    probe.title(),
                    probe.seconds().stream().map(whole -> whole - startSeconds).findAny());
        }
        Integer pictureSubtitles = options.subtitles() == null || probe.isStill()
                ? null
                : FfmpegSubtitles.choose(
                        input,
                        probe,
                        pipe == null && (!input.live() || probe.seconds().isPresent()),
                        options.subtitles(),
                        clip);
        ClipOptions.SoundChoice wish = options.sound();
        if (wish == null) {
            return Decoding.of(input, probe, startSeconds, null, pictureSubtitles);
        }
        OptionalInt track =
                wish.track() == null ? OptionalInt.empty() : SoundTracks.named(probe.soundTracks, wish.track());
        if (wish.track() != null && track.isEmpty() && !probe.soundTracks.isEmpty()) {
            String lack = input.name() + " has no sound track '" + wish.track() + "', only "
                    + SoundTracks.list(probe.soundTracks);
            if (!options.listed()) {
                throw new BadInputException(lack + "; choose one of those with " + Setting.SOUND_TRACK.mention());
            }
            clip.remark(lack + "; its main one is played");
        }
        track = track.isPresent() ? track : SoundTracks.main(probe.soundTracks);
        // To ask for the first track of none does no harm, and is what the guess did.
        return Decoding.of(
                input,
                probe,
                startSeconds,
                track.isPresent() || probe.soundTracks.isEmpty() ? Integer.valueOf(track.orElse(0)) : null,
                pictureSubtitles);
    }

    private Leveller leveller(Probe probe, Decoding decoding) throws IOException {
        Double lufs = options.sound() == null ? null : options.sound().loudnessLufs();
        Integer track = decoding.soundTrack();
        if (lufs == null || track == null || probe.soundTracks.isEmpty()) {
            return Leveller.none();
        }
        if (input.live()) {
            return Leveller.running(lufs);
        }
        try (SoundReader whole = clip.stoppedBy(new FfmpegSound(input, track))) {
            return Leveller.measured(whole, lufs);
        }
    }

    private @Nullable Ratio rateHz(Probe probe) {
        return input.live() ? null : Objects.requireNonNullElse(probe.steadyRateHz(), options.fieldRateHz());
    }

    /** Returns false if no frame came. */
    private boolean unpack(Child child, Probe probe, Decoding decoding, Leveller leveller) throws IOException {
        if (probe.isHls()) {
            child.watch(HLS_STALL_NANOS);
        }
        Unpacking unpacking = new Unpacking(child, probe, decoding, rateHz(probe), leveller, options, clip);
        try {
            if (!unpacking.run() || unpacking.frames() == 0) {
                return false;
            }
        } catch (IOException e) {
            clip.requireOpen();
            requireUnstalled(child, probe);
            throw new FfmpegFailure("cannot read " + input.name() + ": " + e.getMessage(), false);
        }
        clip.requireOpen();
        requireUnbroken(child, probe);
        Optional<String> failure = child.ffmpeg.failure();
        if (failure.isPresent() && !child.ffmpeg.blamesItsInput()) {
            throw new FfmpegFailure(
                    "ffmpeg failed after " + unpacking.frames() + " frames of " + input.name() + ": "
                            + input.tidy(failure.get()),
                    probe.seconds().isPresent());
        }
        child.ffmpeg
                .complaint()
                .or(() -> failure)
                .ifPresent(cause -> clip.remark(input.name() + " is damaged or cut short, and gave "
                        + unpacking.frames() + " frames; ffmpeg says: " + input.tidy(cause)));
        return true;
    }

    /** Waits for the end. */
    private Optional<String> failure(Child child) throws IOException {
        clip.requireOpen();
        if (child.stalledSeconds().isPresent()) {
            return Optional.of("nothing came for " + child.stalledSeconds().getAsLong() + " s");
        }
        return child.ffmpeg.failure().map(cause -> child.log.breakage().orElse(cause));
    }

    private void requireUnstalled(Child child, Probe probe) throws IOException {
        if (child.stalledSeconds().isPresent()) {
            throw new FfmpegFailure(
                    failure(child).orElseThrow(), probe.seconds().isPresent());
        }
    }

    private void requireUnbroken(Child child, Probe probe) throws IOException {
        requireUnstalled(child, probe);
        Optional<String> failure = failure(child);
        child.log.awaitEnd();
        Optional<String> breakage = child.log.breakage();
        if (pipe == null && (input.live() || probe.isHls()) && breakage.isPresent()) {
            throw new FfmpegFailure(
                    (input.live() ? "" : input.name() + " broke off: ") + input.tidy(failure.orElse(breakage.get())),
                    probe.seconds().isPresent() || child.log.wasLengthStated());
        }
    }
}
