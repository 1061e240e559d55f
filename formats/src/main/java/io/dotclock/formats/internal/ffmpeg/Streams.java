package io.dotclock.formats.internal.ffmpeg;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The video streams that make the picture, counted as in ffmpeg's specifier {@code V:n}, which leaves out cover art.
 *
 * @param alpha the one that holds the transparency, where that is apart from the colours
 * @param limitedAlpha whether that runs from 16 to 235, which ffmpeg does not allow for
 */
record Streams(int colours, @Nullable Integer alpha, boolean limitedAlpha) {
    static final Streams FIRST = new Streams(0, null, false);

    /** In ffmpeg's own choice, being the default counts for this many pixels, and having frames for more than any size. */
    private static final long DEFAULT_BONUS = 5_000_000;

    private static final long FRAMES_BONUS = 100_000_000;

    /** A subtitle track of pictures, counted as in {@code s:n}, and the size of the video under it. */
    record Overlay(int track, long width, long height) {}

    /** {@code all} is not empty. An AVIF file has a still before its animation, and a grey stream for the alpha of each. */
    static Streams choose(List<Facts> all, boolean avif) {
        Comparator<Facts> merit = Comparator.comparingLong(Streams::score)
                .thenComparingLong(stream -> avif ? stream.count("nb_frames") : 0);
        int best = IntStream.range(0, all.size())
                .reduce((one, later) -> merit.compare(all.get(later), all.get(one)) > 0 ? later : one)
                .orElseThrow();
        Integer alpha = IntStream.range(0, all.size())
                .filter(other -> avif && other != best && isAlphaOf(all.get(best), all.get(other)))
                .boxed()
                .findFirst()
                .orElse(null);
        return new Streams(
                best, alpha, alpha != null && all.get(alpha).text("color_range").equals("tv"));
    }

    /**
     * ffmpeg's arguments for passing each through {@code timing}, and both together through {@code shaping}. Timed after
     * the merge, they would lose their last frame in older versions.
     */
    List<String> through(@Nullable Overlay overlay, List<String> timing, List<String> shaping) {
        String each = timing.stream().map(filter -> filter + ",").collect(Collectors.joining());
        String both = String.join(",", shaping);
        if (overlay != null) {
            return List.of(
                    "-map",
                    "[picture]",
                    "-filter_complex",
                    "[0:s:" + overlay.track + "]scale=" + overlay.width + ":" + overlay.height + "[words];[0:V:"
                            + colours + "][words]overlay=eof_action=pass:format=yuv444," + each + both + "[picture]");
        }
        if (alpha == null) {
            return List.of("-map", "0:V:" + colours, "-vf", each + both);
        }
        String widening = limitedAlpha ? ",lut=c0='clip((val-16)*255/219,0,255)'" : "";
        return List.of(
                "-map",
                "[picture]",
                "-filter_complex",
                "[0:V:" + alpha + "]" + each + "format=gray" + widening + "[alpha];" + "[0:V:" + colours + "]" + each
                        + "null[colours];[colours][alpha]alphamerge," + both + "[picture]");
    }

    private static long score(Facts stream) {
        return stream.count("width") * stream.count("height")
                + DEFAULT_BONUS * (stream.is("default") ? 1 : 0)
                + (stream.text("pix_fmt").isEmpty() ? 0 : FRAMES_BONUS);
    }

    private static boolean isAlphaOf(Facts colours, Facts other) {
        return other.text("pix_fmt").startsWith("gray")
                && List.of("width", "height", "nb_frames").stream()
                        .allMatch(key -> other.count(key) == colours.count(key));
    }
}
