package io.dotclock.transmission.internal.rf;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Impulse;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.util.Arrays;
import java.util.stream.IntStream;

/** NICAM's carrier. Each axis of its four phases is a row of ±1, whose shaped wave is looked up by the eight nearest. */
final class NicamCarrier extends Carrier {
    /** The most that its amplitude exceeds its root mean square by. */
    static final double CREST = 1.65;

    private static final int SPAN = 8;
    private static final int OFFSET_BITS = 8;
    private static final int[] WAVE_Q15 = wave(Short.MAX_VALUE);

    private final SoundFeed feed;

    /** By the signs of the symbols, with the latest lowest, and then by the time within the middle one. */
    private final short[] shapes = new short[1 << (SPAN + OFFSET_BITS)];

    private final NicamFrame frame = new NicamFrame();
    private final int[] samples = new int[2 * NicamFrame.SAMPLES];
    private long symbols;
    private int quadrant;
    private int signsI;
    private int signsQ;

    NicamCarrier(SystemParameters.Nicam spec, double rms, SoundTrack track, Ratio rateHz) {
        super(spec.hz(), SystemParameters.Nicam.SYMBOL_RATE_HZ, rateHz);
        feed = new SoundFeed(
                track, hz -> Emphasis.j17(hz, spec.lineUpDb()), NicamFrame.SAMPLES, SoundFeed.LEFT, SoundFeed.RIGHT);
        Impulse impulse = new Impulse(
                cycles -> new Phasor(Response.rootRaisedCosine(cycles, 1, spec.rollOff()), 0), -1, 1, SPAN / 2.0);
        double[] pulse = IntStream.range(0, SPAN << OFFSET_BITS)
                .mapToDouble(i ->
                        impulse.at((i + 0.5) / (1 << OFFSET_BITS) - SPAN / 2.0).u())
                .toArray();
        double scale = rms
                / Math.sqrt(2 * Arrays.stream(pulse).map(value -> value * value).sum() / (1 << OFFSET_BITS));
        for (int i = 0; i < shapes.length; i++) {
            double sum = 0;
            for (int age = 0; age < SPAN; age++) {
                sum += (1 - 2 * ((i >> (OFFSET_BITS + age)) & 1))
                        * pulse[(age << OFFSET_BITS) + i % (1 << OFFSET_BITS)];
            }
            shapes[i] = (short) Math.round(scale * sum);
        }
    }

    @Override
    void addStep(long step, long withinQ32, short[] i, short[] q, int from, int to) {
        while (symbols <= step + SPAN / 2) {
            nextSymbol();
        }
        int rowI = (signsI & ((1 << SPAN) - 1)) << OFFSET_BITS;
        int rowQ = (signsQ & ((1 << SPAN) - 1)) << OFFSET_BITS;
        int within = (int) withinQ32;
        int now = phase;
        for (int n = from; n < to; n++, now += phasePerSample, within += (int) stepQ32) {
            int real = shapes[rowI + (within >>> (32 - OFFSET_BITS))];
            int imaginary = shapes[rowQ + (within >>> (32 - OFFSET_BITS))];
            int value = WAVE_Q15[now >>> PHASE_SHIFT];
            i[n] += (short) ((real * (short) value - imaginary * (value >> 16) + (1 << 14)) >> 15);
            q[n] += (short) ((real * (value >> 16) + imaginary * (short) value + (1 << 14)) >> 15);
        }
        phase = now;
    }

    private void nextSymbol() {
        int place = (int) (symbols % NicamFrame.SYMBOLS);
        if (place == 0) {
            long number = symbols / NicamFrame.SYMBOLS;
            for (int word = 0; word < samples.length; word++) {
                samples[word] = feed.at(word % 2, number * NicamFrame.SAMPLES + word / 2) >> 2;
            }
            frame.encode(number, samples);
        }
        quadrant = (quadrant + NicamFrame.QUARTER_TURNS.get(2 * frame.bits[2 * place] + frame.bits[2 * place + 1])) & 3;
        signsI = (signsI << 1) | (((quadrant + 1) >> 1) & 1);
        signsQ = (signsQ << 1) | (quadrant >> 1);
        symbols++;
    }
}
