package io.dotclock.signal.internal.lock;

/**
 * The timing and levels of a stretch of video.
 *
 * @param sign −1 if the signal is inverted; the levels are those after turning it the right way up
 * @param linesPerFrame 625 or 525, also if the scanning is progressive
 * @param fieldHalfLines the distance between field syncs, which is even if progressive
 * @param firstZeroH 0H of the line that holds the first sample
 * @param firstSyncSample where the first line sync was found
 * @param placedLine a line, counted from 0 at the first sample, that lies {@code placedAfterFirstBroad} lines after the
 *     first broad pulse of a frame
 * @param whitePorchShare 0, unless white follows sync at once; then how far black lies below that, as a share of the depth
 * @param fragment whether the signal is shorter than a field, so that its lines may be numbered wrongly
 */
public record SyncEstimate(
        int sign,
        double periodSamples,
        double blanking,
        double depth,
        double depthCorrection,
        double syncWidthSamples,
        int linesPerFrame,
        int fieldHalfLines,
        double firstZeroH,
        double firstSyncSample,
        int placedLine,
        int placedAfterFirstBroad,
        double whitePorchShare,
        boolean fragment) {
    SyncEstimate withWhitePorch(double share) {
        return new SyncEstimate(
                sign,
                periodSamples,
                blanking,
                depth,
                depthCorrection,
                syncWidthSamples,
                linesPerFrame,
                fieldHalfLines,
                firstZeroH,
                firstSyncSample,
                placedLine,
                placedAfterFirstBroad,
                share,
                fragment);
    }

    SyncEstimate withLinesPerFrame(int lines) {
        return new SyncEstimate(
                sign,
                periodSamples,
                blanking,
                depth,
                depthCorrection,
                syncWidthSamples,
                lines,
                fieldHalfLines,
                firstZeroH,
                firstSyncSample,
                placedLine,
                placedAfterFirstBroad,
                whitePorchShare,
                fragment);
    }

    /** Whether there is no sync at first. */
    boolean startsLate() {
        return firstSyncSample > 20 * periodSamples;
    }
}
