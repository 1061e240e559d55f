package io.dotclock.signal.internal.lock;

import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the timing and levels of a stretch of video, by trying to lock to it at every likely period and polarity. */
final class SyncSurvey {
    /** Lines enough to hold three field syncs wherever they start. */
    static final int LINES = 1000;

    private static final int MIN_LINES = 200;
    private static final int MIN_FRAGMENT_LINES = 4;

    /** Midway between the two systems' lines. */
    private static final double BETWEEN_LINE_SECONDS = 63.85e-6;

    private SyncSurvey() {}

    static Optional<SyncEstimate> of(short[] samples, int length) {
        for (int sign : new int[] {1, -1}) {
            for (double period : PeriodFinder.candidates(samples, length, sign)) {
                Trial cold = new Trial(Standard.PAL, samples, length, period, sign, null);
                if (cold.syncs.size() < MIN_LINES) {
                    continue;
                }
                // A cold start locks only on line syncs, and so misses a field sync at the very beginning.
                SyncEstimate rough = cold.result(false);
                Trial trial = new Trial(Standard.PAL, samples, length, period, sign, rough);
                if (trial.isVideo()) {
                    return Optional.of((trial.linesPerFrame() == 625
                                    ? trial
                                    : new Trial(Standard.NTSC, samples, length, period, sign, rough))
                            .result(false));
                }
            }
        }
        return Optional.empty();
    }

    /** For a capture shorter than a field, whose rate is known. The length of its lines tells their number. */
    static Optional<SyncEstimate> ofFragment(short[] samples, int length, double rateHz) {
        double period = rateHz * BETWEEN_LINE_SECONDS;
        for (int sign : new int[] {1, -1}) {
            Trial cold = new Trial(Standard.PAL, samples, length, period, sign, null);
            if (cold.syncs.size() >= Math.max(MIN_FRAGMENT_LINES, cold.lines / 3)) {
                Standard standard = cold.period() > period ? Standard.PAL : Standard.NTSC;
                Trial trial = new Trial(standard, samples, length, period, sign, cold.result(true));
                return Optional.of(trial)
                        .filter(each -> each.syncs.size() >= MIN_FRAGMENT_LINES)
                        .map(each -> each.result(true));
            }
        }
        return Optional.empty();
    }

    /** One attempt to lock. */
    private static final class Trial {
        private final SyncLock lock;
        private final int linesPerFrame;
        /** Index and time of each line that had its sync. */
        private final List<double[]> syncs = new ArrayList<>();

        private int lines;
        private int placedLine = -1;
        private int placedAfterFirstBroad;

        /** Between the first two field syncs that could be told apart; 0 until then. */
        private int firstSpacingHalfLines;

        private double firstBlanking;
        private double depthSum;

        Trial(Standard standard, short[] samples, int length, double period, int sign, @Nullable SyncEstimate rough) {
            linesPerFrame = StandardParameters.of(standard).lines();
            lock = rough == null
                    ? new SyncLock(StandardParameters.of(standard), period, 1, true)
                    : new SyncLock(StandardParameters.of(standard), rough, 1);
            lock.slicer.sign = sign;
            lock.run(new short[][] {samples}, length, this::note);
        }

        private void note(Line line) {
            if (line.pulse == Pulse.SYNC && line.length > lock.flywheel.periodSamples / 2) {
                firstBlanking = syncs.isEmpty() ? line.blankingLevel : firstBlanking;
                syncs.add(new double[] {lines, line.firstSample + line.zeroHQ16 / 0x1p16});
                depthSum += lock.flywheel.depth;
            }
            // The first field whose kind is known for sure: later, the recording may have been cut.
            if (line.locked
                    && (placedLine < 0 || (firstSpacingHalfLines == 0 && lock.counter.spacingHalfLines > 0))
                    && line.kind() == LineKind.BLANK) {
                firstSpacingHalfLines = lock.counter.spacingHalfLines;
                placedLine = lines;
                placedAfterFirstBroad = line.number - line.frame.firstBroadLine();
            }
            lines++;
        }

        boolean isVideo() {
            return lock.counter.broadPulses > 0 && syncs.size() >= MIN_LINES && (placedLine >= 0 || lock.foreign());
        }

        /** With only one field sync to go by, its length must tell. */
        int linesPerFrame() {
            int spacing = spacing();
            return (spacing > 0 ? spacing > 575 : lock.counter.broadPulses == 5) ? 625 : 525;
        }

        /** A short signal may have no second field of an unusual length to confirm the first. */
        private int spacing() {
            long last = lock.counter.lastSpacingHalfLines();
            return lock.counter.spacingHalfLines > 0
                            || last < FieldCounter.MIN_FIELD_HALF_LINES
                            || last > FieldCounter.MAX_FIELD_HALF_LINES
                    ? lock.counter.spacingHalfLines
                    : (int) last;
        }

        /** The lines of a fragment with no field sync are taken for those in the middle of the picture. */
        SyncEstimate result(boolean fragment) {
            double period = period();
            double[] first = syncs.get(0);
            int linesBefore = (int) Math.ceil((first[1] - Line.LEAD_US * lock.slicer.samplesPerUs) / period);
            int spacing = firstSpacingHalfLines > 0 ? firstSpacingHalfLines : spacing();
            return new SyncEstimate(
                    lock.slicer.sign,
                    period,
                    lock.slicer.sign * firstBlanking,
                    depthSum / syncs.size(),
                    lock.depthCorrection(),
                    lock.flywheel.syncWidthSamples,
                    linesPerFrame,
                    spacing > 0 && !lock.counter.foreign ? spacing : linesPerFrame,
                    first[1] - linesBefore * period,
                    first[1],
                    fragment && placedLine < 0 ? 0 : placedLine - (int) first[0] + linesBefore,
                    fragment && placedLine < 0 ? linesPerFrame / 5 : placedAfterFirstBroad,
                    0,
                    fragment);
        }

        /** The mean over every run of lines without a jump in it. */
        private double period() {
            double[] gaps = IntStream.range(1, syncs.size())
                    .mapToDouble(i -> syncs.get(i)[1] - syncs.get(i - 1)[1])
                    .sorted()
                    .toArray();
            double usual = gaps[gaps.length / 2];
            double samples = 0;
            double count = 0;
            for (int i = 1; i < syncs.size(); i++) {
                double apart = syncs.get(i)[0] - syncs.get(i - 1)[0];
                double distance = syncs.get(i)[1] - syncs.get(i - 1)[1];
                if (apart <= 12 && Math.abs(distance - apart * usual) < lock.slicer.samplesPerUs) {
                    samples += distance;
                    count += apart;
                }
            }
            return count > 0 ? samples / count : usual;
        }
    }
}
