package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import java.io.IOException;
import java.util.Locale;

/** Reads a URL or a device, and opens it again when it fails or stalls. One that has an end takes up where it stopped. */
public final class Retries {
    private static final double FIRST_WAIT_SECONDS = 0.5;
    private static final double LONGEST_WAIT_SECONDS = 8;

    /** After playing this long, a stream starts with a clean record. */
    private static final long GOOD_RUN_FLICKS = 30 * Flicks.PER_SECOND;

    private Retries() {}

    public static void read(Item item, ClipOptions options, Clip clip) throws IOException {
        double startSeconds = options.startSeconds().toDouble();
        boolean finite = false;
        for (int failures = 0; ; ) {
            long beforeFlicks = clip.endFlicks();
            try {
                FfmpegClip.readStream(
                        item,
                        finite || !clip.hasStarted() ? startSeconds + resumeSeconds(beforeFlicks) : 0,
                        options,
                        clip);
                return;
            } catch (FfmpegFailure | BadInputException e) {
                clip.requireOpen();
                if (e instanceof BadInputException && !clip.hasStarted()) {
                    throw e;
                }
                finite |= e instanceof FfmpegFailure failure && failure.finite;
                failures = clip.endFlicks() - beforeFlicks > GOOD_RUN_FLICKS ? 1 : failures + 1;
                String news = item.name()
                        + (clip.endFlicks() > beforeFlicks ? " broke off: " : " cannot be opened: ")
                        + e.getMessage();
                boolean missing = options.listed() && !clip.hasStarted() && news.matches("(?s).*Server returned 4.*");
                if (failures > options.retries() || missing) {
                    throw new IOException(news + (missing ? "" : "; gave up after " + failures + " tries"), e);
                }
                double waitSeconds = Math.min(LONGEST_WAIT_SECONDS, FIRST_WAIT_SECONDS * Math.pow(2, failures - 1));
                // One that stays away all night is mentioned less and less often.
                if (failures <= 4 || Integer.bitCount(failures) == 1) {
                    options.notices()
                            .say(
                                    Notice.Kind.SOURCE,
                                    String.format(Locale.ROOT, "%s; trying again in %.1f s", news, waitSeconds));
                }
                clip.rest((long) (1e9 * waitSeconds));
            }
        }
    }

    /** A little early, so that rounding does not lose the next frame. */
    private static double resumeSeconds(long playedFlicks) {
        return Math.max(0, Flicks.toSeconds(playedFlicks) - 0.002);
    }
}
