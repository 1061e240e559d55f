package io.dotclock.engine.internal.vbi;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Impulse;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.vbi.internal.Waveform;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Adds a row of elements to a line, each as a shaped pulse. The sum of those near a sample is looked up. */
final class BitPainter {
    private static final int TABLE_BITS = 15;
    private static final int POSITION_BITS = 22;

    /** After the burst, and before any data or picture. */
    private static final double PORCH_US = 8.5;

    /** A sine-squared edge lasts so much longer than its rise from 10% to 90%. */
    private static final double EDGE_PER_RISE = 1.694;

    private final int span;
    private final int offsetBits;
    private final double nominalPeriodSamples;
    private final double lineUs;
    private final double elementsPerLine;
    private final double syncDepths;

    /** By the elements within the span, with the latest lowest, and then by the time within the middle one. */
    private final short[] shapesQ13 = new short[1 << TABLE_BITS];

    private final int[] rows = new int[1 << (Integer.SIZE - POSITION_BITS)];

    /** {@code pulse} is given the time from an element's middle, in elements, and is zero beyond half of the span. */
    private BitPainter(double elementsPerLine, double level, int span, DoubleUnaryOperator pulse, SignalInfo info) {
        StandardParameters spec = StandardParameters.of(info.standard());
        this.span = span;
        this.elementsPerLine = elementsPerLine;
        offsetBits = TABLE_BITS - span;
        nominalPeriodSamples = info.rateHz().dividedBy(spec.lineRateHz()).toDouble();
        lineUs = spec.lineUs();
        syncDepths = level * spec.levels().whiteMv() / spec.levels().syncMv();
        double[] shape = IntStream.range(0, span << offsetBits)
                .mapToDouble(i -> pulse.applyAsDouble((i + 0.5) / (1 << offsetBits) - span / 2.0))
                .toArray();
        for (int i = 0; i < shapesQ13.length; i++) {
            double sum = 0;
            for (int age = 0; age < span; age++) {
                sum += (i >> (offsetBits + age) & 1) * shape[(age << offsetBits) + i % (1 << offsetBits)];
            }
            shapesQ13[i] = (short) Math.round(0x1p13 * sum);
        }
    }

    /** A raised cosine that is skew-symmetric about half of the bit rate, and ends at 5 MHz. */
    static BitPainter ofTeletext(SignalInfo info) {
        double rollOff = 0.44;
        Impulse impulse = new Impulse(
                cycles -> new Phasor(Response.edge(Math.abs(cycles), (1 - rollOff) / 2, (1 + rollOff) / 2), 0),
                -1,
                1,
                4);
        return new BitPainter(
                Waveform.TELETEXT.elementsPerLine,
                Waveform.TELETEXT.level,
                8,
                elements -> impulse.at(elements).u(),
                info);
    }

    /** With edges that rise in so long, or with {@link Double#POSITIVE_INFINITY} take all of an element, which makes sine-squared pulses. */
    static BitPainter of(Waveform waveform, double riseUs, SignalInfo info) {
        return of(
                waveform.elementsPerLine,
                waveform.level,
                Math.min(
                        1,
                        EDGE_PER_RISE
                                * riseUs
                                * waveform.elementsPerLine
                                / StandardParameters.of(info.standard()).lineUs()),
                info);
    }

    /** {@code level} is a share of white, and an edge lasts for up to three elements. */
    static BitPainter of(double elementsPerLine, double level, double edgeElements, SignalInfo info) {
        DoubleUnaryOperator step = elements -> Response.edge(elements, edgeElements / 2, -edgeElements / 2);
        return new BitPainter(
                elementsPerLine,
                level,
                4,
                elements -> step.applyAsDouble(elements + 0.5) - step.applyAsDouble(elements - 0.5),
                info);
    }

    /** Takes out whatever the line holds between its burst and a time. */
    void clear(Line line, double untilUs) {
        int from = (int) sampleAt(line, PORCH_US);
        int to = (int) Math.max(from, Math.min(line.length, sampleAt(line, untilUs)));
        Arrays.fill(line.video, from, to, (short) line.blankingLevel);
        if (line.chroma != null) {
            Arrays.fill(line.chroma, from, to, (short) 0);
        }
        line.stillLook = null;
    }

    /** The elements are one to a byte, and the first starts at {@code startUs}. */
    void add(Line line, double startUs, byte[] elements) {
        int window = 0;
        for (int i = 0; i < elements.length + span; i++) {
            window = window << 1 | (i < elements.length ? elements[i] : 0);
            rows[i] = window << offsetBits & (shapesQ13.length - 1);
        }
        double samplesPerElement = periodOf(line) / elementsPerLine;
        double first = sampleAt(line, startUs) + (1 - span) / 2.0 * samplesPerElement;
        int from = (int) Math.ceil(first);
        int to = (int) Math.min(line.length, first + (elements.length + span - 1) * samplesPerElement);
        int step = (int) Math.round((1 << POSITION_BITS) / samplesPerElement);
        addShapes(line.video, from, to, (int) ((from - first) * step), step, (int)
                Math.round(syncDepths * line.syncDepth));
    }

    double sampleAt(Line line, double us) {
        return line.zeroHQ16 / 0x1p16 + us / lineUs * periodOf(line);
    }

    private void addShapes(short[] video, int from, int to, int firstPosition, int step, int level) {
        int shift = POSITION_BITS - offsetBits;
        for (int n = from, position = firstPosition; n < to; n++, position += step) {
            int index = rows[position >>> POSITION_BITS] | (position & ((1 << POSITION_BITS) - 1)) >>> shift;
            video[n] = Fixed.saturate(video[n] + ((shapesQ13[index] * level + (1 << 12)) >> 13));
        }
    }

    /** A recording's lines have a length of their own. */
    private double periodOf(Line line) {
        return line.periodSamples > 0 ? line.periodSamples : nominalPeriodSamples;
    }
}
