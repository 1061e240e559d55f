package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The sync separator: cuts any stream of samples into timed and numbered lines. Every sample comes out once, unchanged,
 * whether or not there is sync to be found. Samples are pushed in with {@link #offer} and lines drawn with {@link #next}.
 */
public final class SyncLock {
    /** The hunt looks at three lines, and a line can be half as long again as it should be. */
    private static final double LOOKAHEAD_LINES = 4.5;

    private static final int SPARE_SAMPLES = 1 << 16;
    private static final double SYNC_PER_WHITE = 3 / 7.0;
    /** Under half the ripple of a LaserDisc's pilot tone, which swings by the depth of sync or more. */
    private static final double MIN_TONE_DEPTHS = 0.15;

    final Slicer slicer;
    final LineFlywheel flywheel;
    final FieldCounter counter;

    private final short[][] buffers;
    private final Line line;
    private final int history;
    private final int lookahead;
    private final boolean polarityKnown;
    private double firstZeroH;
    /** The index in the whole signal of the buffers' first sample, and of the slicer's base. */
    private long bufferStart;

    private long baseSample;
    private int filled;
    private boolean ended;
    private boolean started;
    private boolean everLocked;
    private double depthCorrection = 1;
    private double whitePorchShare;

    /** Starts out of lock, and hunts in both polarities. */
    public SyncLock(StandardParameters spec, double periodSamples, int channels) {
        this(spec, periodSamples, channels, false);
    }

    /** Starts in lock at the first sample of the stretch that was surveyed. */
    public SyncLock(DetectedFormat detected, int channels) {
        this(StandardParameters.of(detected.standard()), detected.lines(), channels);
        counter.prime(detected.frame(), detected.firstLineNumber());
    }

    /** Starts in line lock, but with the lines not yet numbered. */
    SyncLock(StandardParameters spec, SyncEstimate lines, int channels) {
        this(spec, lines.periodSamples(), channels, true);
        prime(lines);
    }

    private void prime(SyncEstimate lines) {
        firstZeroH = lines.firstZeroH();
        slicer.sign = lines.sign();
        depthCorrection = lines.depthCorrection();
        whitePorchShare = lines.whitePorchShare();
        flywheel.prime(lines.blanking(), lines.depth(), lines.syncWidthSamples());
        if (lines.startsLate()) {
            flywheel.release(false);
        }
    }

    SyncLock(StandardParameters spec, double periodSamples, int channels, boolean polarityKnown) {
        this.polarityKnown = polarityKnown;

        history = (int) (2 * periodSamples);
        lookahead = (int) (LOOKAHEAD_LINES * periodSamples);
        buffers = new short[channels][history + 2 * lookahead + SPARE_SAMPLES];
        bufferStart = -history;
        filled = history;
        slicer = new Slicer(buffers[0], periodSamples / spec.lineUs());
        flywheel = new LineFlywheel(slicer, periodSamples);
        flywheel.release(!polarityKnown);
        counter = new FieldCounter(spec.frames());
        line = new Line(history, channels > 1, spec.frames().interlaced());
    }

    /** Filled by {@link #next}. */
    public Line line() {
        return line;
    }

    /** Whether the signal has sync, but of the other line system. */
    public boolean foreign() {
        return counter.foreign && flywheel.holds();
    }

    /** Starts in line lock on a signal of the other line system, until two field syncs show otherwise. */
    public void expectForeign(SyncEstimate lines) {
        prime(lines);
        counter.foreign = true;
    }

    /** Takes at least some samples, provided that {@link #next} has given every line it can. Returns how many. */
    public int offer(short[][] channels, int offset, int count) {
        int spent = (int) (baseSample - history - bufferStart);
        if (spent > SPARE_SAMPLES / 2) {
            filled -= spent;
            bufferStart += spent;
            for (short[] buffer : buffers) {
                System.arraycopy(buffer, spent, buffer, 0, filled);
            }
        }
        int taken = Math.min(count, buffers[0].length - lookahead - filled);
        for (int channel = 0; channel < buffers.length; channel++) {
            System.arraycopy(channels[channel], offset, buffers[channel], filled, taken);
        }
        filled += taken;
        return taken;
    }

    /** Marks the end of the samples, so that the last lines can be drawn. */
    public void end() {
        ended = true;
        Arrays.fill(buffers[0], filled, buffers[0].length, (short) (slicer.sign * flywheel.blanking));
    }

    /** Returns false if more samples are needed, or if there are none left. */
    public boolean next() {
        long available = bufferStart + filled;
        if (ended ? line.endSample() >= available : baseSample + lookahead > available) {
            return false;
        }
        if (!started) {
            started = true;
            findLine(firstZeroH);
        }
        line.firstSample = line.endSample();
        describe();
        // A line ends where the next one's sync says, so that one is found first.
        findLine(flywheel.zeroH + flywheel.periodSamples);
        line.periodSamples = flywheel.lastLineSamples();
        long end = baseSample + (long) Math.floor(flywheel.zeroH - Line.LEAD_US * slicer.samplesPerUs) + 1;
        line.length = (int) Math.max(0, Math.min(end, available) - line.firstSample);
        int from = (int) (line.firstSample - bufferStart);
        System.arraycopy(buffers[0], from, line.video, 0, line.length);
        if (line.chroma != null) {
            System.arraycopy(buffers[1], from, line.chroma, 0, line.length);
        }
        return true;
    }

    /** Pushes samples through, handing on each line that they complete. */
    public void push(short[][] channels, int offset, int count, Consumer<Line> receiver) {
        for (int done = 0; done < count; ) {
            done += offer(channels, offset + done, count - done);
            while (next()) {
                receiver.accept(line);
            }
        }
    }

    /** Hands on the last lines. */
    public void finish(Consumer<Line> receiver) {
        end();
        while (next()) {
            receiver.accept(line);
        }
    }

    /** Runs through all of a survey's samples. */
    void run(short[][] channels, int length, Consumer<Line> receiver) {
        push(channels, 0, length, receiver);
        finish(receiver);
    }

    double depthCorrection() {
        return depthCorrection;
    }

    private void describe() {
        double zeroH = baseSample - line.firstSample + flywheel.zeroH;
        line.zeroHQ16 = Fixed.q16(zeroH);
        line.syncEndQ16 = Fixed.q16(zeroH + flywheel.syncWidthSamples);
        line.blankingLevel = (int) Math.rint(slicer.sign * (flywheel.blanking - whitePorchShare * flywheel.depth));
        line.syncDepth = (int) Math.rint(slicer.sign
                * flywheel.depth
                * (whitePorchShare > 0 ? whitePorchShare * SYNC_PER_WHITE : depthCorrection));
        line.frame = counter.frame;
        line.number = counter.number;
        line.field = counter.field;
        line.pulse = flywheel.pulse;
        line.locked = counter.placed && !counter.foreign;
        everLocked |= line.locked;
    }

    private void findLine(double expected) {
        int whole = (int) Math.floor(expected);
        baseSample += whole;
        slicer.base = (int) (baseSample - bufferStart);
        flywheel.findLine(expected - whole);
        if (counter.starved()) {
            flywheel.release(!polarityKnown && !everLocked);
        }
        boolean holds = flywheel.holds();
        if (!holds) {
            counter.lose();
        }
        double middle = flywheel.zeroH + flywheel.periodSamples / 2;
        boolean firstHalfBroad = holds && isBroad(flywheel.zeroH);
        boolean secondHalfBroad = holds && isBroad(middle);
        counter.nextLine(firstHalfBroad, secondHalfBroad);
        if (firstHalfBroad && secondHalfBroad) {
            checkDepth(flywheel.zeroH);
        }
    }

    private boolean isBroad(double start) {
        double half = flywheel.blanking - flywheel.depth * (1 + whitePorchShare) / 2;
        return slicer.mean(start, 20, 24) < half && slicer.mean(start, 9, 13) < half;
    }

    /**
     * A PAL LaserDisc has a pilot tone on its line syncs. Where a recording has clipped that, they seem shallow, and
     * the end of a broad pulse, which has no tone, tells the true depth. An echo in the back porch makes them seem
     * shallow too, so the tone must be seen at the pulse's start.
     */
    private void checkDepth(double start) {
        double ratio = (slicer.mean(start, 28.2, 31) - slicer.mean(start, 22, 26)) / flywheel.depth;
        boolean clippedTone = ratio > 1.12
                && ratio < 2
                && slicer.ripple(start, 1, 4) - slicer.ripple(start, 22, 25) > MIN_TONE_DEPTHS * flywheel.depth;
        depthCorrection = clippedTone ? ratio : 1;
    }
}
