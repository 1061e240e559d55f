package io.dotclock.engine;

import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.Spec;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the signal line by line: plays the bus up to the line, takes what lies behind from the generator's own raster
 * or from a recording, and keys the dots in. Both run all the time, so the chip can change between them at any line.
 */
final class Compositor implements Signal, RasterClock {
    /** Later than any sample. */
    static final long NOT_YET = Long.MAX_VALUE;

    private final Setup setup;
    private final SignalInfo info;
    private final Spec spec;
    private final Ratio halfLineNanos;
    private final Frame pictureFrame;
    private final Raster raster;
    private final Backdrop backdrop;
    private final Line ownLine;
    private final @Nullable VideoInput input;
    private final @Nullable Keyer keyer;
    private final Traffic[] traffic;
    private final SyncOutput syncOutput;
    private final SyncJudge judge = new SyncJudge();
    private final short[] csyn;
    private final short[] syncJudgement;

    /** The line being given out. */
    private Line line;

    private long position;
    private long lineEnd;
    private long endSample;
    private long movieEndSample = NOT_YET;
    private long quietSinceSample = NOT_YET;

    Compositor(Setup setup, SignalInfo info) {
        this.setup = setup;
        this.info = info;
        spec = Spec.of(info.standard());
        halfLineNanos = spec.halfLineNanos();
        pictureFrame =
                setup.progressive ? spec.frames().progressive() : spec.frames().interlaced();
        raster = new Raster(spec, info.rateHz(), pictureFrame);
        Brushes brushes = new Brushes(spec, info.rateHz(), !info.rateHz().equals(setup.rateHz));
        backdrop = new Backdrop(brushes, setup, info.rateHz(), pictureFrame);
        ownLine = new Line(raster.maxLineLength(), info.separateYc(), pictureFrame);
        input = setup.input == null ? null : new VideoInput(setup.input, info.standard(), setup.inputListener);
        line = input == null ? ownLine : input.line();
        int capacity = Math.max(line.video.length, ownLine.video.length);
        keyer = setup.chip == null ? null : new Keyer(spec, info.rateHz(), pictureFrame, setup.chip, capacity);
        traffic = setup.traffic.toArray(Traffic[]::new);
        syncOutput = new SyncOutput(spec, info.rateHz());
        csyn = new short[capacity];
        syncJudgement = new short[capacity];
        findEnd();
    }

    @Override
    public SignalInfo info() {
        return info;
    }

    @Override
    public int read(short[][] channels, int count) {
        int done = 0;
        while (done < count && position < Math.min(endSample, movieEndSample) && (position < lineEnd || drawLine())) {
            int length =
                    (int) Math.min(count - done, Math.min(lineEnd, Math.min(endSample, movieEndSample)) - position);
            for (int channel = 0; channel < info.channels().size(); channel++) {
                System.arraycopy(
                        samplesOf(channel), (int) (position - line.firstSample), channels[channel], done, length);
            }
            done += length;
            position += length;
        }
        return done;
    }

    void seek(long sample) {
        if (input != null) {
            throw new IllegalStateException("a signal that follows a recording cannot seek");
        }
        position = sample;
        lineEnd = sample;
        raster.seek(sample);
    }

    long endSample() {
        return endSample;
    }

    long quietSinceSample() {
        return quietSinceSample;
    }

    private short[] samplesOf(int channel) {
        return switch (info.channels().get(channel)) {
            case COMPOSITE, LUMA -> line.video;
            case CHROMA -> Objects.requireNonNull(line.chroma);
            case CSYN -> csyn;
            case SYNC_JDG -> syncJudgement;
        };
    }

    /** Returns false if the recording has ended. */
    private boolean drawLine() {
        if (input != null && !input.advanceTo(position)) {
            return false;
        }
        raster.advanceTo(position);
        raster.place(ownLine);
        ChipCore chip = setup.chip;
        playTraffic(chip);
        boolean internal = chip != null && chip.screen().internalSync();
        Object stillLook = null;
        if (input == null || internal) {
            stillLook =
                    paintOwnLine(chip, chip != null && internal && chip.screen().nonInterlaced());
            line = ownLine;
        } else {
            line = input.line();
        }
        lineEnd = line.endSample();
        driveLogicPins(chip);
        if (keyer != null && (internal || hasInput())) {
            keyer.key(line, raster.lineIndex(), stillLook);
        }
        return true;
    }

    /** Returns what the keyer may know the line by, if it is the same whenever it comes round. */
    private @Nullable Object paintOwnLine(@Nullable ChipCore chip, boolean nonInterlaced) {
        if (raster.offer(nonInterlaced ? spec.frames().nonInterlaced() : pictureFrame)) {
            raster.place(ownLine);
            findEnd();
        }
        endUnless(backdrop.advanceTo(ownLine.field), ownLine.field);
        Object stillLook = backdrop.paint(ownLine, raster, chip);
        // A field can end in the middle of a line, so whether there is another must be known by then.
        if (ownLine.number == ownLine.frame.lines()
                || ownLine.frame.fieldOf(ownLine.number + 1) != ownLine.frame.fieldOf(ownLine.number)) {
            endUnless(backdrop.advanceTo(ownLine.field + 1), ownLine.field + 1);
        }
        if (input != null) {
            input.matchLevels(ownLine);
        }
        return input == null ? stillLook : null;
    }

    private void endUnless(boolean movieGoesOn, long field) {
        if (!movieGoesOn) {
            movieEndSample = Math.min(movieEndSample, Math.max(position, raster.firstSampleOfField(field)));
        }
    }

    private void driveLogicPins(@Nullable ChipCore chip) {
        if (setup.csyn) {
            syncOutput.slice(line, csyn);
        }
        if (setup.syncJudgement && chip != null) {
            boolean sync = input == null ? backdrop.hasPicture() : input.line().pulse != Pulse.NONE;
            Arrays.fill(syncJudgement, judge.judge(sync, chip.screen().syncsToJudge()) ? SyncOutput.HIGH : 0);
        }
    }

    private void playTraffic(@Nullable ChipCore chip) {
        boolean quiet = true;
        for (int i = 0; chip != null && i < traffic.length; i++) {
            quiet &= traffic[i].play(this, chip) == Traffic.QUIET;
        }
        quietSinceSample = quiet ? Math.min(quietSinceSample, position) : NOT_YET;
    }

    private void findEnd() {
        endSample = setup.fields > 0
                ? raster.firstSampleOfField(setup.fields)
                : setup.seconds != null ? setup.seconds.times(info.rateHz(), RoundingMode.CEILING) : NOT_YET;
    }

    @Override
    public long nanos() {
        if (line.equals(ownLine)) {
            return nanosOf(2 * raster.lineIndex());
        }
        return Math.max(
                0,
                Math.round((line.firstSample + line.zeroHQ16 / 0x1p16)
                        * 1e9
                        / info.rateHz().toDouble()));
    }

    @Override
    public long field() {
        return line.field;
    }

    @Override
    public int halfLinesPerField() {
        return line.frame.halfLinesPerField();
    }

    @Override
    public long nanosOf(long halfLines) {
        return halfLines * halfLineNanos.numerator() / halfLineNanos.denominator();
    }

    @Override
    public boolean hasInput() {
        return input == null ? backdrop.hasPicture() : input.line().locked;
    }
}
