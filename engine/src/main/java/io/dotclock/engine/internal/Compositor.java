package io.dotclock.engine.internal;

import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.internal.encode.Insert;
import io.dotclock.engine.internal.encode.ShapingTables;
import io.dotclock.engine.internal.osd.Keyer;
import io.dotclock.engine.internal.secam.SecamInsert;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.Recorder;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.vbi.WideScreen;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the signal line by line: plays the bus up to the line, takes what lies behind from the generator's own raster
 * or from a recording, and passes it through a chain of stages. Both sources run all the time, so the chip can change between them at any line.
 */
final class Compositor implements Signal, RasterClock {
    /** Later than any sample. */
    static final long NOT_YET = Long.MAX_VALUE;

    private final GeneratorConfig config;
    private final SignalInfo info;
    private final StandardParameters spec;
    private final Ratio halfLineNanos;
    private final LineMap pictureFrame;
    private final Raster raster;
    private final Backdrop backdrop;
    private final Line ownLine;
    private final @Nullable VideoInput input;
    private final LineStage[] stages;
    private final Traffic[] traffic;

    private final short[] csyn;
    private final short[] syncJudgement;

    private final @Nullable Recorder recorder;

    /** The line as it came from the raster or the recording. */
    private Line source;
    /** The line being given out: the same, unless a recorder has had it. */
    private Line line;
    /** Where the next line is taken from. A recorder makes the signal's position stray from it. */
    private long sourcePosition;

    private long position;
    private long lineEnd;
    private long endSample;
    private long movieEndSample = NOT_YET;
    private long quietSinceSample = NOT_YET;

    Compositor(GeneratorConfig config, SignalInfo info) {
        this.config = config;
        this.info = info;
        spec = StandardParameters.of(info.standard());
        halfLineNanos = spec.halfLineNanos();
        pictureFrame = config.frame();
        raster = new Raster(spec, info.rateHz(), pictureFrame);
        ShapingTables tables =
                new ShapingTables(spec, info.rateHz(), !info.rateHz().equals(config.rateHz));
        backdrop = new Backdrop(tables, config, info.rateHz(), pictureFrame);
        ownLine = new Line(raster.maxLineLength(), info.separateYc(), pictureFrame);
        input = config.input == null ? null : new VideoInput(config.input, info.standard(), config.inputListener);
        source = input == null ? ownLine : input.line();
        line = source;
        int sourceCapacity = Math.max(source.video.length, ownLine.video.length);
        recorder = config.recorder == null ? null : config.recorder.make(info, sourceCapacity, pictureFrame);
        int capacity = recorder == null ? sourceCapacity : recorder.maxLineLength();

        traffic = config.traffic.toArray(Traffic[]::new);

        csyn = new short[capacity];
        syncJudgement = new short[capacity];
        stages = chain(capacity).toArray(LineStage[]::new);
        findEnd();
    }

    /** What happens to each line, in order. */
    private List<LineStage> chain(int maxLineLength) {
        List<LineStage> chain = new ArrayList<>();
        ChipCore chip = config.chip;
        if (config.csyn) {
            chain.add(new SyncOutput(spec, info.rateHz(), csyn));
        }
        if (chip != null && config.syncJudgement) {
            chain.add(new SyncJudge(chip, this::inputHasLineSync, syncJudgement));
        }
        Insert insert = config.standard == Standard.SECAM || (input != null && input.isSecam)
                ? new SecamInsert(info.rateHz().toDouble() / 1e6, maxLineLength, pictureFrame)
                : Insert.DIRECT;
        boolean signalsShape =
                config.data.wideScreen != null && (input == null || config.data.wideScreen != WideScreen.AUTO);
        chain.addAll(config.data.stages(
                info, pictureFrame, config.testLines, signalsShape ? config::isAnamorphic : null, insert));
        if (chip != null) {
            chain.add(new Keyer(spec, info.rateHz(), pictureFrame, chip, this::hasInput, insert, maxLineLength));
        }
        return chain;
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
        if (input != null || recorder != null) {
            throw new IllegalStateException("a signal that follows a recording cannot seek");
        }
        position = sample;
        sourcePosition = sample;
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
        if (input != null && !input.advanceTo(sourcePosition)) {
            return false;
        }
        raster.advanceTo(sourcePosition);
        raster.place(ownLine);
        ChipCore chip = config.chip;
        playTraffic(chip);
        boolean internal = chip != null && chip.screen().internalSync();

        if (input == null || internal) {
            paintOwnLine(chip, chip != null && internal && chip.screen().nonInterlaced());
            source = ownLine;
        } else {
            source = input.line();
        }
        sourcePosition = source.endSample();
        line = recorder == null ? source : internal ? recorder.bypass(source) : recorder.play(source);
        lineEnd = line.endSample();
        for (LineStage stage : stages) {
            stage.process(line);
        }
        return true;
    }

    private void paintOwnLine(@Nullable ChipCore chip, boolean nonInterlaced) {
        if (raster.offer(nonInterlaced ? spec.frames().nonInterlaced() : pictureFrame)) {
            raster.place(ownLine);
            findEnd();
        }
        endUnless(backdrop.advanceTo(ownLine.field), ownLine.field);
        backdrop.paint(ownLine, raster, chip);
        // A field can end in the middle of a line, so whether there is another must be known by then.
        if (ownLine.number == ownLine.frame.lines()
                || ownLine.frame.fieldOf(ownLine.number + 1) != ownLine.frame.fieldOf(ownLine.number)) {
            endUnless(backdrop.advanceTo(ownLine.field + 1), ownLine.field + 1);
        }
        if (input != null) {
            input.matchLevels(ownLine);
        }
    }

    private void endUnless(boolean movieGoesOn, long field) {
        if (!movieGoesOn) {
            movieEndSample = Math.min(movieEndSample, Math.max(position, raster.firstSampleOfField(field)));
        }
    }

    private boolean inputHasLineSync() {
        return input == null ? backdrop.hasPicture() : input.line().pulse != Pulse.NONE;
    }

    private void playTraffic(@Nullable ChipCore chip) {
        boolean quiet = true;
        for (int i = 0; chip != null && i < traffic.length; i++) {
            quiet &= traffic[i].play(this, chip) == Traffic.QUIET;
        }
        quietSinceSample = quiet ? Math.min(quietSinceSample, position) : NOT_YET;
    }

    private void findEnd() {
        endSample = config.fields > 0
                ? raster.firstSampleOfField(config.fields)
                : config.seconds != null ? config.seconds.times(info.rateHz(), RoundingMode.CEILING) : NOT_YET;
    }

    @Override
    public long nanos() {
        if (source.equals(ownLine)) {
            return nanosOf(2 * raster.lineIndex());
        }
        return Math.max(
                0,
                Math.round((source.firstSample + source.zeroHQ16 / 0x1p16)
                        * 1e9
                        / info.rateHz().toDouble()));
    }

    @Override
    public long field() {
        return source.field;
    }

    @Override
    public int halfLinesPerField() {
        return source.frame.halfLinesPerField();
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
