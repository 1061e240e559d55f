package io.dotclock.receiver.internal;

import io.dotclock.dsp.internal.LowPass;
import io.dotclock.receiver.internal.separate.CompositeFrame;
import io.dotclock.receiver.internal.separate.FrameSeparator;
import io.dotclock.receiver.internal.separate.Lattice;
import io.dotclock.receiver.internal.separate.MotionComb;
import io.dotclock.receiver.internal.separate.PalTransform;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/** Decodes PAL and NTSC a frame at a time, through a {@link FrameSeparator}. It needs a subcarrier that is tied to the lines. */
final class CoherentDecoder {
    private static final int MARGIN = CompositeFrame.MARGIN;
    private static final int KEPT_FRAMES = 2 * FrameSeparator.REACH_FRAMES + 1;
    /** Twice as wide as a line decoder's, since little luma is left here to turn into colour. */
    private static final double CHROMA_CUTOFF_CYCLES_PER_POINT = 0.19;

    private static final int CHROMA_REACH_POINTS = 7;

    private final Lattice lattice;
    private final QamLevels levels;
    private final boolean pal;
    private final double pointLines;
    private final double firstPointLines;
    private final LineSampler sampler;
    private final FrameSeparator separator;
    private final ChromaFilter filter;
    private final CompositeFrame[] sampled = new CompositeFrame[KEPT_FRAMES];
    private final long[] sampledNumbers = new long[KEPT_FRAMES];
    private final float[] pointSin;
    private final float[] pointCos;
    private final float[][] chroma;
    private final float[][] u;
    private final float[][] v;
    private final float[] points;

    private long decodedNumber = -1;

    CoherentDecoder(DetectedFormat detected, PictureFormat format) {
        StandardParameters spec = StandardParameters.of(detected.standard());
        double cyclesPerLine = spec.subcarrierHz().dividedBy(spec.lineRateHz()).toDouble();
        pointLines = format.widthUs() / format.width() / spec.lineUs();
        firstPointLines = format.leftUs() / spec.lineUs() + (0.5 - MARGIN) * pointLines;
        int length = format.width() + 2 * MARGIN;
        lattice = new Lattice(length, format.height(), spec.lines(), cyclesPerLine * pointLines, cyclesPerLine);
        levels = QamLevels.of(detected);
        pal = spec.colourSystem() == ColourSystem.PAL;
        sampler = new LineSampler(detected);
        separator = pal ? new PalTransform(lattice) : new MotionComb(lattice);
        LowPass shape = new LowPass(CHROMA_CUTOFF_CYCLES_PER_POINT, CHROMA_REACH_POINTS + 1, 4);
        filter = new ChromaFilter(
                ChromaFilter.withZero(
                        IntStream.rangeClosed(-CHROMA_REACH_POINTS, CHROMA_REACH_POINTS)
                                .mapToDouble(shape::at)
                                .toArray(),
                        2 * lattice.cyclesPerPoint()),
                length);
        Arrays.setAll(sampled, i -> new CompositeFrame(lattice));
        Arrays.fill(sampledNumbers, -1);
        pointSin = new float[length];
        pointCos = new float[length];
        for (int i = 0; i < length; i++) {
            pointSin[i] = (float) StrictMath.sin(2 * Math.PI * lattice.cyclesPerPoint() * i);
            pointCos[i] = (float) StrictMath.cos(2 * Math.PI * lattice.cyclesPerPoint() * i);
        }
        chroma = new float[format.height()][length];
        u = new float[format.height()][length];
        v = new float[format.height()][length];
        points = new float[length];
    }

    /** The first row that is asked for decodes the frame. {@code held} has it and the frames around it. */
    void decode(HeldFrame frame, Collection<HeldFrame> held, YuvFrame into, int row) {
        CompositeFrame composite = sample(frame);
        if (decodedNumber != frame.number) {
            decodedNumber = frame.number;
            separator.separate(
                    number -> held.stream()
                            .filter(other -> other.number == number && number >= 0)
                            .findAny()
                            .map(this::sample)
                            .orElse(null),
                    frame.number,
                    chroma);
            for (int each = 0; each < chroma.length; each++) {
                ColourReference burst = frame.colour(each);
                float gain = 2 * levels.chromaGain(burst);
                demodulate(chroma[each], composite.turns[each], gain, u[each]);
                demodulate(chroma[each], composite.turns[each] + 0.25, gain * burst.vSign(), v[each]);
            }
        }
        float[] signal = composite.rows[row];
        float[] found = chroma[row];
        for (int i = 0; i < points.length; i++) {
            points[i] = signal[i] - found[i];
        }
        System.arraycopy(points, MARGIN, into.y[row], 0, into.y[row].length);
        store(u, row, into.u[row]);
        store(v, row, into.v[row]);
    }

    /** Each line is moved by the little that puts its burst in step, which times it more finely than its sync does. */
    private CompositeFrame sample(HeldFrame frame) {
        int slot = (int) (frame.number % KEPT_FRAMES);
        CompositeFrame into = sampled[slot];
        for (int row = 0; sampledNumbers[slot] != frame.number && row < into.rows.length; row++) {
            Line line = frame.line(row);
            double startLines = firstPointLines - frame.leadTurns(row) / lattice.cyclesPerLine();
            float gain = levels.gain(line);
            sampler.sample(
                    line.video,
                    line.length,
                    line.zeroHQ16 / 0x1p16 + startLines * line.periodSamples,
                    pointLines * line.periodSamples,
                    gain,
                    levels.offset(line),
                    into.rows[row]);
            into.turns[row] = frame.steadyTurns(row) + firstPointLines * lattice.cyclesPerLine();
        }
        sampledNumbers[slot] = frame.number;
        return into;
    }

    private void demodulate(float[] signal, double turns, float gain, float[] into) {
        float sin = gain * (float) StrictMath.sin(2 * Math.PI * turns);
        float cos = gain * (float) StrictMath.cos(2 * Math.PI * turns);
        for (int i = 0; i < into.length; i++) {
            into[i] = signal[i] * (sin * pointCos[i] + cos * pointSin[i]);
        }
        filter.filter(into);
    }

    /** In PAL an error of phase alternates from line to line. This takes out just that, and blurs less than a delay line. */
    private void store(float[][] plane, int row, float[] into) {
        float[] own = plane[row];
        if (pal) {
            float[] above = mirrored(plane, row, -2);
            float[] below = mirrored(plane, row, 2);
            float[] farAbove = mirrored(plane, row, -4);
            float[] farBelow = mirrored(plane, row, 4);
            for (int i = 0; i < points.length; i++) {
                points[i] = 0.625f * own[i] + 0.25f * (above[i] + below[i]);
            }
            for (int i = 0; i < points.length; i++) {
                points[i] -= 0.0625f * (farAbove[i] + farBelow[i]);
            }
        }
        System.arraycopy(pal ? points : own, MARGIN, into, 0, into.length);
    }

    private static float[] mirrored(float[][] plane, int row, int distance) {
        return plane[row + distance >= 0 && row + distance < plane.length ? row + distance : row - distance];
    }
}
