package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.FormatSurvey;
import io.dotclock.signal.internal.lock.SignalAcquisition;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What came of looking for video at the start of a recording.
 *
 * @param acquired null if there was none
 * @param channels 1 if a second channel proved not to be chroma
 */
record VideoSearch(@Nullable Acquired acquired, int channels, long samples) {
    private static final int BLOCK = 1 << 16;

    /** How far it looks: some 10 s in a file, and 2 s in a pipe, whose samples must all be kept meanwhile. */
    private static final long FILE_SAMPLES = 200_000_000;

    private static final long PIPE_SAMPLES = 40_000_000;

    /** Leaves the recording at its start. */
    static VideoSearch of(RewindableRecording file, FormatSurvey.Hints hints, boolean fragment) throws IOException {
        int channels = file.recording().channels();
        SignalAcquisition acquisition = new SignalAcquisition(channels, hints);
        Optional<DetectedFormat> found = Optional.empty();
        long samples = 0;
        for (boolean ended = false; found.isEmpty() && !ended; ) {
            short[][] block = file.peek(channels, Math.min(BLOCK, acquisition.room()));
            samples += acquisition.offer(block, 0, block[0].length);
            ended = block[0].length == 0 || samples >= (file.isFile ? FILE_SAMPLES : PIPE_SAMPLES);
            found = ended || acquisition.isFull() ? acquisition.survey(ended) : found;
        }
        file.endPeeking();
        if (found.isEmpty() && fragment && acquisition.skipped() == 0) {
            found = FormatSurvey.surveyFragment(acquisition.window(), acquisition.length(), hints);
        }
        // A second channel may be a copy of the first, and a chroma file may be left over from another recording.
        if (found.isEmpty()) {
            return new VideoSearch(null, channels, samples);
        }
        DetectedFormat alone = channels == 1
                ? found.get()
                : FormatSurvey.identify(
                        found.get().lines(), new short[][] {acquisition.window()[0]}, acquisition.length(), hints);
        boolean composite = channels == 1 || alone.colour();
        return new VideoSearch(
                new Acquired(composite ? alone : found.get(), acquisition.skipped(), hints.insisted()),
                composite ? 1 : 2,
                samples);
    }

    /** Why it found nothing. */
    String failure(@Nullable Ratio rateHz) {
        if (samples == 0) {
            return "it holds no samples";
        }
        return rateHz != null && rateHz.compareTo(Rates.MIN_PICTURE_HZ) < 0
                ? "its rate is below the 1 MS/s that a picture needs"
                : "no whole field with line and field sync is in " + (samples < PIPE_SAMPLES ? "its " : "its first ")
                        + samples + " samples";
    }
}
