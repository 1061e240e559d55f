package io.dotclock.engine;

import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.Chip;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Spec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the signal line by line: plays the bus up to the line, paints what lies behind, and keys the dots in. */
final class Compositor implements Signal, RasterClock {
    private final Setup setup;
    private final SignalInfo info;
    private final Spec spec;
    private final Ratio halfLineNanos;
    private final Frame pictureFrame;
    private final Raster raster;
    private final Backdrop backdrop;
    private final @Nullable Keyer keyer;
    private final Traffic[] traffic;
    private final SyncOutput syncOutput;
    private final Line line;
    private final short[] csyn;

    private long position;
    private long endSample;
    private long quietSinceSample = Long.MAX_VALUE;
    private boolean drawn;

    Compositor(Setup setup, SignalInfo info) {
        this.setup = setup;
        this.info = info;
        spec = Spec.of(info.standard());
        halfLineNanos = spec.halfLineNanos();
        pictureFrame =
                setup.progressive ? spec.frames().progressive() : spec.frames().interlaced();
        raster = new Raster(spec, info.rateHz(), pictureFrame);
        Brushes brushes = new Brushes(spec, info.rateHz(), !info.rateHz().equals(setup.rateHz));
        backdrop = new Backdrop(brushes, setup.pattern, info.separateYc(), setup.inColour(), setup.gain());
        line = new Line(raster.maxLineLength(), info.separateYc(), pictureFrame);
        keyer = setup.chip == null ? null : new Keyer(spec, info.rateHz(), setup.chip, line.video.length);
        traffic = setup.traffic.toArray(Traffic[]::new);
        syncOutput = new SyncOutput(spec, info.rateHz());
        csyn = new short[line.video.length];
        findEnd();
    }

    @Override
    public SignalInfo info() {
        return info;
    }

    @Override
    public int read(short[][] channels, int count) {
        int done = 0;
        while (done < count && position < endSample) {
            if (!drawn || position == line.endSample()) {
                drawLine();
            }
            int length = (int) Math.min(count - done, Math.min(line.endSample(), endSample) - position);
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
        position = sample;
        raster.seek(sample);
        drawn = false;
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
            case CSYN, SYNC_JDG -> csyn;
        };
    }

    private void drawLine() {
        drawn = true;
        raster.advanceTo(position);
        raster.place(line);
        Chip chip = setup.chip;
        playTraffic(chip);
        boolean internal = chip != null && chip.screen().internalSync();
        if (raster.offer(
                chip != null && internal && chip.screen().nonInterlaced()
                        ? spec.frames().nonInterlaced()
                        : pictureFrame)) {
            raster.place(line);
            findEnd();
        }
        backdrop.paint(line, raster, chip);
        if (setup.csyn) {
            syncOutput.slice(line, csyn);
        }
        if (keyer != null && (internal || hasInput())) {
            keyer.key(line);
        }
    }

    private void playTraffic(@Nullable Chip chip) {
        boolean quiet = true;
        for (int i = 0; chip != null && i < traffic.length; i++) {
            quiet &= traffic[i].play(this, chip) == Traffic.QUIET;
        }
        quietSinceSample = quiet ? Math.min(quietSinceSample, position) : Long.MAX_VALUE;
    }

    private void findEnd() {
        endSample = setup.fields > 0
                ? raster.firstSampleOfField(setup.fields)
                : setup.seconds != null ? setup.samplesIn(setup.seconds, info.rateHz()) : Long.MAX_VALUE;
    }

    @Override
    public long nanos() {
        return nanosOf(2 * raster.lineIndex());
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
        return backdrop.hasPattern();
    }
}
