package io.dotclock.engine;

import io.dotclock.dsp.internal.EdgeTable;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Rows;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Spec;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The colour encoder: reads a row at the exact times of a line's samples, puts its chroma on the subcarrier, shapes its ends and adds it
 * to the line. Luma is read along cubics; chroma, which has several points to a cycle, along straight lines.
 *
 * <p>Only the fetching of each sample's two neighbours is done one at a time; the arithmetic is in loops that Java vectorises. They
 * hold the even samples first and then the odd, so that a last such loop can pack two to an {@code int}.
 */
final class RowEncoder {
    private static final int POSITION_BITS = 17;
    private static final int FRACTION_BITS = 12;

    /** Colours outside the gamut are clipped before they could pass for sync. 100% bars reach 0.83 of its depth. */
    private static final double FLOOR_SYNC_DEPTHS = 0.87;

    private final Brushes brushes;
    private final int blackLevel;
    private final int floorLevel;
    private final int pairs;

    /** Each place's sample, from the first of the picture, and the subcarrier there in Q15. */
    private final int[] samples;

    private final int[] sines;
    private final int[] cosines;

    private final int[] before;
    private final int[] after;
    private final int[] fractions;
    private final int[] levels;
    private final int[] component;
    private final int[] carrier;
    private final int[][] neighbours;
    private final short[] shaped;
    private final IntBuffer asPairs;
    private final ShortBuffer asSamples;

    RowEncoder(Brushes brushes, double gain) {
        this.brushes = brushes;
        Spec spec = brushes.spec;
        blackLevel = Tone.codes(gain * spec.levels().blackMv());
        floorLevel = Tone.codes(-gain * FLOOR_SYNC_DEPTHS * spec.levels().syncMv());
        int needed = (int) ((spec.pictureEndUs() - spec.timing().pictureStartUs()) * brushes.samplesPerUs / 2)
                + brushes.blanking.level().reach()
                + 5;
        // Whole vectors leave no tail to be done one by one.
        pairs = (needed + 15) / 16 * 16;
        samples = IntStream.range(0, 2 * pairs)
                .map(place -> 2 * (place % pairs) + place / pairs)
                .toArray();
        sines = Arrays.stream(samples)
                .map(sample -> sineQ15(sample * brushes.carrier.phasePerSample()))
                .toArray();
        cosines = Arrays.stream(samples)
                .map(sample -> sineQ15(sample * brushes.carrier.phasePerSample() + (1 << 30)))
                .toArray();
        before = new int[2 * pairs];
        after = new int[2 * pairs];
        fractions = new int[2 * pairs];
        levels = new int[2 * pairs];
        component = new int[2 * pairs];
        carrier = new int[2 * pairs];
        neighbours = new int[3][pairs];
        shaped = new short[(int) (brushes.samplesPerUs * spec.lineUs()) + 2];
        ByteBuffer bytes = ByteBuffer.allocateDirect(pairs * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        asPairs = bytes.asIntBuffer();
        asSamples = bytes.asShortBuffer();
    }

    /** {@code phase} is that of the U reference at the line's first sample. */
    void add(Row row, Line line, int phase, boolean vInverted) {
        boolean picture = line.kind().hasPicture();
        double fromUs = picture ? Math.max(row.fromUs, line.kind().pictureStartUs(brushes.spec)) : row.fromUs;
        double toUs = picture ? Math.min(row.toUs, line.kind().pictureEndUs(brushes.spec)) : row.toUs;
        if (toUs <= fromUs) {
            return;
        }
        int startQ16 = line.zeroHQ16 + Fixed.q16(fromUs * brushes.samplesPerUs);
        int endQ16 = line.zeroHQ16 + Fixed.q16(toUs * brushes.samplesPerUs);
        int from = EdgeTable.after(startQ16) - brushes.blanking.level().reach();
        int count = EdgeTable.after(endQ16) + brushes.blanking.level().reach() - from;
        double firstUs = (from - line.zeroHQ16 / 0x1p16) / brushes.samplesPerUs;
        int base = picture ? blackLevel : 0;

        fetch(row.luma, row.lumaGrid, firstUs, count, true);
        cubic(before, after, fractions, levels);
        if (line.chroma != null) {
            shapeInto(line.video, floorLevel - base, Short.MAX_VALUE - base, startQ16, endQ16, from, count);
            Arrays.fill(levels, 0);
        }
        if (row.chroma != null) {
            fetch(row.chroma, row.chromaGrid, firstUs, count, false);
            int firstPhase = phase + from * brushes.carrier.phasePerSample();
            modulate(Short.SIZE, firstPhase);
            modulate(0, firstPhase + (vInverted ? -1 << 30 : 1 << 30));
        }
        shapeInto(
                line.chroma != null ? line.chroma : line.video,
                line.chroma != null ? Short.MIN_VALUE : floorLevel - base,
                Short.MAX_VALUE - base,
                startQ16,
                endQ16,
                from,
                count);
    }

    /** Finds the point before each sample, the one after, and how far it is between them. */
    private void fetch(int[] points, Row.Grid grid, double firstUs, int count, boolean oddToo) {
        int first = (int) Math.round(grid.position(firstUs) * (1 << POSITION_BITS));
        int step = (int) Math.round((1 << POSITION_BITS) / (grid.stepUs() * brushes.samplesPerUs));
        gather(points, first, 2 * step, before, after, 0, count / 2 + 3);
        if (oddToo) {
            gather(points, first + step, 2 * step, before, after, pairs, pairs + count / 2);
        }
        int length = oddToo ? 2 * pairs : pairs;
        for (int i = 0; i < length; i++) {
            fractions[i] = (first + samples[i] * step) << (32 - POSITION_BITS) >>> (32 - FRACTION_BITS);
        }
    }

    private static void gather(int[] points, int first, int step, int[] before, int[] after, int from, int to) {
        for (int i = from, position = first; i < to; i++, position += step) {
            int at = position >>> POSITION_BITS;
            int next = points[at + 1];
            before[i] = points[at];
            after[i] = next;
        }
    }

    /** Hermite's, as a straight line and a bend; the bend is zero where both slopes are the line's. */
    private static void cubic(int[] before, int[] after, int[] fractions, int[] into) {
        for (int i = 0; i < into.length; i++) {
            int rise = (after[i] << 16 >> 16) - (before[i] << 16 >> 16);
            int bend = (before[i] >> 16) - rise;
            into[i] = bend - (((bend + (after[i] >> 16) - rise) * fractions[i]) >> FRACTION_BITS);
        }
        for (int i = 0; i < into.length; i++) {
            int start = before[i] << 16 >> 16;
            int slope = (after[i] << 16 >> 16) - start + into[i] - ((into[i] * fractions[i]) >> FRACTION_BITS);
            into[i] = start + ((slope * fractions[i] + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS);
        }
    }

    /** Adds one of U and V, which {@code shift} brings to the high half, on a carrier that starts at this phase. */
    private void modulate(int shift, int phase) {
        straight(before, after, fractions, shift, component, pairs);
        fillOdd();
        Rows.mix(carrier, sines, sineQ15(phase + (1 << 30)), cosines, sineQ15(phase), 15, carrier.length);
        for (int i = 0; i < levels.length; i++) {
            levels[i] += (component[i] * carrier[i] + (1 << 14)) >> 15;
        }
    }

    private static void straight(int[] before, int[] after, int[] fractions, int shift, int[] into, int length) {
        for (int i = 0; i < length; i++) {
            int start = before[i] << shift >> 16;
            into[i] = start + ((((after[i] << shift >> 16) - start) * fractions[i]) >> FRACTION_BITS);
        }
    }

    /** Chroma is slow enough for its odd samples to be found from the four even ones around them. */
    private void fillOdd() {
        int[] previous = neighbours[0];
        int[] next = neighbours[1];
        int[] afterNext = neighbours[2];
        int[] even = component;
        previous[0] = even[0];
        System.arraycopy(even, 0, previous, 1, pairs - 1);
        System.arraycopy(even, 1, next, 0, pairs - 1);
        System.arraycopy(even, 2, afterNext, 0, pairs - 2);
        for (int i = 0; i < next.length; i++) {
            next[i] = (9 * (even[i] + next[i]) - previous[i] - afterNext[i] + 8) >> 4;
        }
        System.arraycopy(next, 0, even, pairs, pairs);
    }

    private void shapeInto(short[] line, int min, int max, int startQ16, int endQ16, int from, int count) {
        Rows.clamp(levels, min, max);
        System.arraycopy(levels, pairs, component, 0, pairs);
        Rows.pack(levels, levels, component, pairs);
        asPairs.put(0, levels, 0, pairs);
        asSamples.get(0, shaped, from, count);
        brushes.blanking.level().gate(shaped, startQ16, true);
        brushes.blanking.level().gate(shaped, endQ16, false);
        short[] content = shaped;
        for (int i = from; i < from + count; i++) {
            line[i] += content[i];
        }
    }

    private static int sineQ15(int phase) {
        return (int) Math.round(Short.MAX_VALUE * StrictMath.sin(Math.PI * phase / 0x1p31));
    }
}
