package io.dotclock.engine.internal.vbi;

import io.dotclock.dsp.internal.Impulse;
import io.dotclock.dsp.internal.PairBuffer;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.vbi.internal.Waveform;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Adds a row of elements to a line, each as a shaped pulse. Four samples at a time are looked up, as the sum of what the earlier and the
 * later half of the elements near them give.
 */
final class BitPainter {
    private static final int UNIT_BITS = 13;
    private static final long BIAS = 0x8000_8000_8000_8000L;
    private static final double TIMING_STEP_US = 0.0025;
    private static final int POSITION_BITS = 21;

    /** Zeros before and after the elements, for the pulses to run in and out. */
    private static final int SPARE_BYTES = 2;

    /** After the burst, and before any data or picture. */
    private static final double PORCH_US = 8.5;

    /** A sine-squared edge lasts so much longer than its rise from 10% to 90%. */
    private static final double EDGE_PER_RISE = 1.694;

    private final double reachElements;
    private final double nominalPeriodSamples;
    private final double lineUs;
    private final double elementsPerLine;
    private final double syncDepths;

    /** An element has two to the power of this many timing steps. */
    private final int timingBits;

    private final int halfBits;

    /** Four samples, by timing step, then by half, and then by its elements with the first lowest. */
    private final long[] waves;

    private final byte[] packed;

    /** The elements from each byte on. */
    private final int[] windows;

    private final long[] fours;
    private final int[] pairs;
    private final short[] samples;
    private final PairBuffer buffer;

    /** {@code pulse} is given the time from an element's middle, in elements, and is zero beyond its reach. */
    private BitPainter(
            double elementsPerLine, double level, double reachElements, DoubleUnaryOperator pulse, SignalInfo info) {
        StandardParameters spec = StandardParameters.of(info.standard());

        this.reachElements = reachElements;
        this.elementsPerLine = elementsPerLine;
        nominalPeriodSamples = info.rateHz().dividedBy(spec.lineRateHz()).toDouble();
        lineUs = spec.lineUs();
        syncDepths = level * spec.levels().whiteMv() / spec.levels().syncMv();
        timingBits = Integer.SIZE - Integer.numberOfLeadingZeros((int) (lineUs / elementsPerLine / TIMING_STEP_US));
        halfBits = (int) Math.ceil(reachElements + 1.5 * elementsPerLine / nominalPeriodSamples);
        waves = waves(pulse);
        packed = new byte[(int) elementsPerLine / 8 + 1];
        windows = new int[1 << (Integer.SIZE - POSITION_BITS - 3)];
        fours = new long[(int) (nominalPeriodSamples / 2)];
        pairs = Rows.allocate(2 * fours.length);
        samples = new short[4 * fours.length];
        buffer = new PairBuffer(samples.length);
    }

    /** A raised cosine that is skew-symmetric about half of the bit rate, and ends at 5 MHz. */
    static BitPainter ofTeletext(SignalInfo info) {
        double rollOff = 0.44;
        int reach = 4;
        Impulse impulse = new Impulse(
                cycles -> new Phasor(Response.edge(Math.abs(cycles), (1 - rollOff) / 2, (1 + rollOff) / 2), 0),
                -1,
                1,
                reach);
        return new BitPainter(
                Waveform.TELETEXT.elementsPerLine,
                Waveform.TELETEXT.level,
                reach,
                elements -> impulse.at(elements).u(),
                info);
    }

    /** With edges that rise in so long, or with {@link Double#POSITIVE_INFINITY} take all of an element, which makes sine-squared pulses. */
    static BitPainter of(Waveform waveform, double riseUs, SignalInfo info) {
        double elementUs = StandardParameters.of(info.standard()).lineUs() / waveform.elementsPerLine;
        return of(waveform.elementsPerLine, waveform.level, Math.min(1, EDGE_PER_RISE * riseUs / elementUs), info);
    }

    /** {@code level} is a share of white. */
    static BitPainter of(double elementsPerLine, double level, double edgeElements, SignalInfo info) {
        DoubleUnaryOperator step = elements -> Response.edge(elements, edgeElements / 2, -edgeElements / 2);
        return new BitPainter(
                elementsPerLine,
                level,
                (1 + edgeElements) / 2,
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
        Arrays.fill(packed, (byte) 0);
        for (int i = 0; i < elements.length; i++) {
            packed[i >> 3] |= (byte) (elements[i] << (i & 7));
        }
        addPacked(line, startUs, packed, elements.length);
    }

    /** The same for so many elements that are eight to a byte, with the first lowest. */
    void addPacked(Line line, double startUs, byte[] bytes, int count) {

        double samplesPerElement = periodOf(line) / elementsPerLine;
        double first = sampleAt(line, startUs) + (0.5 - reachElements) * samplesPerElement;
        int from = (int) first;
        int length = Math.min(line.length - from, (int) ((count - 1 + 2 * reachElements) * samplesPerElement) + 2);
        if (from < 0 || length <= 0) {
            return;
        }
        for (int at = (count + 7) / 8 + SPARE_BYTES, window = 0; at >= -SPARE_BYTES; at--) {
            window = window << 8 | (at >= 0 && 8 * at < count ? bytes[at] & 0xFF : 0);
            windows[at + SPARE_BYTES] = window;
        }
        lookUp(
                (from - first) / samplesPerElement + 1 - 2 * reachElements + 8 * SPARE_BYTES,
                4 / samplesPerElement,
                (length + 3) / 4);
        buffer.pack(fours, length, pairs);
        // White may lie beyond the range of a recording's samples.
        int room = ((line.syncDepth > 0 ? Short.MAX_VALUE : Short.MIN_VALUE) - line.blankingLevel) * 4 / 5;
        long level = Math.round(syncDepths * line.syncDepth);
        scale(pairs, (int) (Math.abs(level) < Math.abs(room) ? level : room), (length + 1) / 2);
        buffer.unpack(pairs, samples, from, length);
        Rows.add(line.video, samples, from, from + length);
    }

    double sampleAt(Line line, double us) {
        return line.zeroHQ16 / 0x1p16 + us / lineUs * periodOf(line);
    }

    private static void scale(int[] pairs, int level, int length) {
        for (int i = 0; i < length; i++) {
            int low = (((pairs[i] & 0xFFFF) - 0x8000) * level + (1 << (UNIT_BITS - 1))) >> UNIT_BITS;
            int high = (((pairs[i] >>> 16) - 0x8000) * level + (1 << (UNIT_BITS - 1))) >> UNIT_BITS;
            pairs[i] = (low & 0xFFFF) | (high << 16);
        }
    }

    /** {@code first} is the place of the earliest element that reaches the first sample, with the time to the next as its fraction. */
    private void lookUp(double first, double stepElements, int count) {
        long[] table = waves;
        int[] near = windows;
        long[] into = fours;
        int bits = halfBits;
        int mask = (1 << bits) - 1;
        int shift = POSITION_BITS - timingBits;
        int step = (int) Math.round(stepElements * (1 << POSITION_BITS));
        // Indices that are masked by an array's length need no check.
        for (int i = 0, position = (int) (first * (1 << POSITION_BITS)); i < count; i++, position += step) {
            int window =
                    near[(position >> (POSITION_BITS + 3)) & (near.length - 1)] >> ((position >> POSITION_BITS) & 7);
            int row = position >> shift << 1 << bits;
            into[i] = BIAS
                    + table[(row + (window & mask)) & (table.length - 1)]
                    + table[(row + mask + 1 + ((window >> bits) & mask)) & (table.length - 1)];
        }
    }

    private long[] waves(DoubleUnaryOperator pulse) {
        int timingSteps = 1 << timingBits;
        long[] all = new long[timingSteps << (halfBits + 1)];
        for (int step = 0; step < timingSteps; step++) {
            for (int element = 0; element < 2 * halfBits; element++) {
                long alone = 0;
                for (int sample = 0; sample < 4; sample++) {
                    double distance = (step + 0.5) / timingSteps
                            + sample * elementsPerLine / nominalPeriodSamples
                            + reachElements
                            - 1
                            - element;
                    double level = Math.abs(distance) < reachElements ? pulse.applyAsDouble(distance) : 0;
                    alone += Math.round(level * (1 << UNIT_BITS)) << (Short.SIZE * sample);
                }
                for (int bits = 0; bits < 1 << halfBits; bits++) {
                    all[((2 * step + element / halfBits) << halfBits) + bits] +=
                            ((bits >> (element % halfBits)) & 1) * alone;
                }
            }
        }
        return all;
    }

    /** A recording's lines have a length of their own. */
    private double periodOf(Line line) {
        return line.periodSamples > 0 ? line.periodSamples : nominalPeriodSamples;
    }
}
