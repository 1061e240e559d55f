package io.dotclock.engine.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.RatioCounter;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.StandardParameters;
import java.math.RoundingMode;

/** Counts lines, fields and subcarrier cycles from 0H of line 1 of field 1, exactly. */
final class Raster {
    private final ColourSystem colourSystem;
    private final Ratio samplesPerLine;
    private final int leadSamples;
    private final int syncWidthQ16;
    private final int phasePerSample;
    private final RatioCounter nextZeroH;
    private final RatioCounter subcarrierAtZeroH;

    private LineMap frame;
    private long lineIndex;
    private long frameStartLine;
    private long frameStartField;
    private long zeroHSample;
    private long zeroHFractionQ32;

    Raster(StandardParameters spec, Ratio rateHz, LineMap frame) {
        this.frame = frame;
        colourSystem = spec.colourSystem();
        samplesPerLine = rateHz.dividedBy(spec.lineRateHz());
        double samplesPerUs = rateHz.toDouble() / 1e6;
        leadSamples = (int) (Line.LEAD_US * samplesPerUs);
        syncWidthQ16 = Fixed.q16(spec.timing().syncUs() * samplesPerUs);
        phasePerSample = Fixed.phase(spec.subcarrierHz().toDouble() / rateHz.toDouble());
        nextZeroH = new RatioCounter(samplesPerLine);
        subcarrierAtZeroH = new RatioCounter(spec.subcarrierHz().dividedBy(spec.lineRateHz()));
        takeZeroH();
    }

    int maxLineLength() {
        return (int) samplesPerLine.toDouble() + 1;
    }

    /** Moves on, line by line, to the line that holds a sample. */
    void advanceTo(long sample) {
        while (endSample() <= sample) {
            takeZeroH();
            subcarrierAtZeroH.advance();
            if (++lineIndex - frameStartLine == frame.lines()) {
                frameStartLine = lineIndex;
                frameStartField += frame.fields();
            }
        }
    }

    /** Jumps to the line that holds a sample, as if every frame between were like the present one. */
    void seek(long sample) {
        long before = Ratio.of(1).dividedBy(samplesPerLine).times(sample, RoundingMode.FLOOR);
        long frames = Math.floorDiv(before - frameStartLine, frame.lines());
        frameStartLine += frames * frame.lines();
        frameStartField += frames * frame.fields();
        lineIndex = before;
        nextZeroH.seek(before);
        subcarrierAtZeroH.seek(before);
        takeZeroH();
        advanceTo(sample);
    }

    /** Changes the way of scanning, which can only happen on a frame's first line. Returns whether it changed. */
    boolean offer(LineMap next) {
        if (lineIndex != frameStartLine || next.equals(frame)) {
            return false;
        }
        frame = next;
        return true;
    }

    /** Gives a line the time and place of the present one. */
    void place(Line line) {
        line.firstSample = zeroHSample - leadSamples;
        line.length = (int) (endSample() - line.firstSample);
        line.zeroHQ16 = (leadSamples << 16) + (int) (zeroHFractionQ32 >> 16);
        line.syncEndQ16 = line.zeroHQ16 + syncWidthQ16;
        line.index = lineIndex;
        line.frame = frame;
        line.number = (int) (lineIndex - frameStartLine) + 1;
        line.field = frameStartField + frame.fieldOf(line.number);
    }

    long lineIndex() {
        return lineIndex;
    }

    /** The phase of the U reference at the line's first sample. */
    int subcarrierPhase() {
        int sinceFirstSample = leadSamples * phasePerSample + (int) ((zeroHFractionQ32 * phasePerSample) >> 32);
        return (int) subcarrierAtZeroH.fractionQ32() - sinceFirstSample;
    }

    boolean vInverted() {
        return colourSystem.vSign(lineIndex) < 0;
    }

    /** The first sample of a field, if the scanning stays as it is. */
    long firstSampleOfField(long field) {
        long halfLines = 2 * frameStartLine + (field - frameStartField) * frame.halfLinesPerField();
        return samplesPerLine.dividedBy(Ratio.of(2)).times(halfLines, RoundingMode.CEILING);
    }

    private long endSample() {
        return nextZeroH.whole() - leadSamples;
    }

    private void takeZeroH() {
        zeroHSample = nextZeroH.whole();
        zeroHFractionQ32 = nextZeroH.fractionQ32();
        nextZeroH.advance();
    }
}
