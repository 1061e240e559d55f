package io.dotclock.formats.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.Languages;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.Threads;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.subtitle.Cues;
import io.dotclock.formats.internal.subtitle.Scc;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import io.dotclock.vbi.internal.subtitle.SubtitleTrack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds an input's own subtitles: a text track, else captions within its video, else a disc's pictures. */
final class FfmpegSubtitles {
    private static final String PICTURE_CODECS = "dvd_subtitle|hdmv_pgs_subtitle|dvb_subtitle|xsub";
    private static final String UNUSABLE_CODECS = "dvb_teletext|arib_caption|ttml|";
    private static final String CAPTION_CODEC = "eia_608";

    /** Captions can be had only by decoding the video once more, which must not take a core from the signal for long. */
    private static final long AHEAD_MS = 30_000;

    private static final long REST_NANOS = 100_000_000;

    private final FfmpegInput input;
    private final Probe probe;
    private final ClipOptions.SubtitleChoice wish;
    private final Clip clip;

    private FfmpegSubtitles(FfmpegInput input, Probe probe, ClipOptions.SubtitleChoice wish, Clip clip) {
        this.input = input;
        this.probe = probe;
        this.wish = wish;
        this.clip = clip;
    }

    /**
     * Starts a second ffmpeg for text, unless the clip has some. Returns the track that the first must draw, if it is pictures.
     *
     * @param reopens whether the input can be opened a second time
     */
    static @Nullable Integer choose(
            FfmpegInput input, Probe probe, boolean reopens, ClipOptions.SubtitleChoice wish, Clip clip)
            throws IOException {
        return clip.subtitles() != null ? null : new FfmpegSubtitles(input, probe, wish, clip).choose(reopens);
    }

    private @Nullable Integer choose(boolean reopens) throws IOException {
        Integer text = best(codec -> !codec.matches(PICTURE_CODECS + "|" + UNUSABLE_CODECS));
        Integer pictures = best(codec -> codec.matches(PICTURE_CODECS));
        if (text != null && reopens) {
            start(
                    input.arguments(),
                    text,
                    probe.subtitleTracks.get(text).text("codec_name").equals(CAPTION_CODEC));
        } else if (pictures != null && wish.medium() == SubtitleMedium.PICTURE) {
            clip.setSubtitles(finishedEmpty());
            return pictures;
        } else if (!input.live() && hasCaptions()) {
            start(
                    List.of("-f", "lavfi", "-i", "movie=" + escaped(escaped(input.location())) + "[out0+subcc]"),
                    0,
                    true);
        } else if (pictures != null || !reopens) {
            clip.setSubtitles(finishedEmpty());
            clip.remark(input.name()
                    + (pictures != null
                            ? " has only pictures for subtitles, which need " + Setting.OPEN_SUBTITLES.mention()
                            : " is a live stream or a pipe, whose subtitles are not read"));
        }
        return null;
    }

    private SubtitleTrack finishedEmpty() {
        SubtitleTrack track = new SubtitleTrack(wish.medium());
        track.finish();
        return track;
    }

    /** A forced track has only the foreign lines, and so comes last. */
    private @Nullable Integer best(Predicate<String> codecs) {
        List<Facts> tracks = probe.subtitleTracks;
        String named = wish.track();
        return IntStream.range(0, tracks.size())
                .filter(index -> codecs.test(tracks.get(index).text("codec_name")))
                .filter(index -> named == null
                        || named.equals(Integer.toString(index + 1))
                        || Languages.same(SoundTracks.language(tracks.get(index)), named))
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(
                                index -> tracks.get(index).is("forced"))
                        .thenComparing(index -> !tracks.get(index).is("default"))
                        .thenComparing(index -> index))
                .orElse(null);
    }

    /** They name no language, and are taken to be English. */
    private boolean hasCaptions() throws IOException {
        if (!probe.codec().matches("mpeg2video|h264|hevc")
                || (wish.track() != null && !Languages.same(wish.track(), "en"))) {
            return false;
        }
        List<String> arguments = new ArrayList<>(input.arguments());
        arguments.addAll(
                List.of("-select_streams", "V:" + probe.streams.colours(), "-read_intervals", "%+#30", "-show_frames"));
        try (Ffmpeg ffprobe = clip.stoppedBy(Ffmpeg.probe("read " + input.name(), arguments))) {
            return new String(ffprobe.output().readAllBytes(), UTF_8).contains("A53");
        }
    }

    private void start(List<String> source, int index, boolean captions) throws IOException {
        List<String> arguments = new ArrayList<>(source);
        arguments.addAll(List.of(
                "-map",
                "0:s:" + index,
                "-c:s",
                captions ? "copy" : "srt",
                "-flush_packets",
                "1",
                "-f",
                captions ? "scc" : "srt",
                "-"));
        Ffmpeg ffmpeg = clip.stoppedBy(new Ffmpeg("read the subtitles of " + input.name(), arguments));
        SubtitleTrack track = new SubtitleTrack(wish.medium());
        clip.setSubtitles(track);
        Threads.start("subtitles", () -> read(ffmpeg, captions, track));
    }

    private void read(Ffmpeg ffmpeg, boolean captions, SubtitleTrack track) {
        String what = "the subtitles of " + input.name();
        try (ffmpeg;
                TextFile file = new TextFile(what, ffmpeg.output())) {
            if (captions) {
                Scc.read(file, true, pair -> holdBack(track).add(pair), clip::remark);
            } else {
                Cues.read(file, cue -> holdBack(track).add(cue), clip::remark);
            }
            clip.requireOpen();
            ffmpeg.failure()
                    .ifPresent(
                            cause -> clip.remark("cannot read all of " + what + "; ffmpeg says: " + input.tidy(cause)));
        } catch (IOException | UncheckedIOException | BadInputException e) {
            clip.remark("cannot read all of " + what + ": " + e.getMessage());
        } finally {
            track.finish().ifPresent(loss -> clip.remark(what + ": " + loss));
        }
    }

    private SubtitleTrack holdBack(SubtitleTrack track) {
        try {
            while (track.isReadTo(clip.playedMs() + AHEAD_MS)) {
                clip.rest(REST_NANOS);
            }
            return track;
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
    }

    /** For one level of a filter graph's quoting, so that a name stays a name. */
    private static String escaped(String text) {
        return text.replaceAll("[\\p{Punct}\\s]", "\\\\$0");
    }
}
