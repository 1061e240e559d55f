package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Interpolator;
import io.dotclock.dsp.internal.LowPass;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.Tape;
import io.dotclock.signal.Tape.Part;
import io.dotclock.signal.internal.sound.SoundSource;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;

/** Sound as the fixed head plays it: mono, narrow, with hiss and flutter, and muted unless the tape is playing. */
final class LinearTrack implements SoundSource {
    /** What a tape's figures come to. {@code hissCodes} is the deviation of white noise before the filter. */
    record Design(Interpolator filter, double hissCodes, double flutterShare, long seed) {
        static Design of(Tape tape, Machine machine) {
            double generations = machine.amount(tape, Part.GENERATIONS);
            double cycles =
                    1000 * machine.amount(tape, Part.SOUND_BANDWIDTH) / StrictMath.pow(generations, 0.3) / RATE_HZ;
            return new Design(
                    new Interpolator(new LowPass(cycles, Math.max(12, 2 / cycles), 5), 256),
                    0x1p15 * Response.gain(machine.amount(tape, Part.HISS)) * Math.sqrt(generations / (4 * cycles)),
                    machine.amount(tape, Part.FLUTTER) / 100 * Math.sqrt(generations),
                    (long) machine.amount(tape, Part.SEED));
        }
    }

    /** The reel, the capstan and the drum each shake the tape as much as the others. */
    private static final double[] FLUTTER_HZ = {1.3, 4.1, 27};

    private static final double BASS_SHARE = 2 * Math.PI * 70 / RATE_HZ;
    /** Changes of setting are followed over some milliseconds, since a step would click. */
    private static final double EASING = 1.0 / 256;

    private static final int KEPT_FRAMES = 2048;

    private final SoundSource source;
    private final Supplier<Design> designs;
    private final Supplier<Tape.Mode> modes;
    private final Random random;
    private final short[] tape = new short[2 * KEPT_FRAMES];
    private int end = KEPT_FRAMES;
    private long frame;
    private double bass;
    private double flutterShare;
    private double gain;

    LinearTrack(SoundSource source, Supplier<Design> designs, Supplier<Tape.Mode> modes) {
        this.source = source;
        this.designs = designs;
        this.modes = modes;
        random = new Random(~designs.get().seed);
        gain = modes.get() == Tape.Mode.PLAY ? 1 : 0;
    }

    @Override
    public void read(short[] into, int frames) {
        source.read(into, frames);
        Design design = designs.get();
        int wantedGain = modes.get() == Tape.Mode.PLAY ? 1 : 0;
        for (int i = 0; i < frames; i++, frame++) {
            record(design, (into[CHANNELS * i] + into[CHANNELS * i + 1]) / 2.0);
            gain += (wantedGain - gain) * EASING;
            flutterShare += (design.flutterShare - flutterShare) * EASING / 16;
            double position = end - design.filter.reach() - 1 - delayFrames();
            int played = design.filter.at(tape, (int) position, (long) ((position - (int) position) * 0x1p32));
            Arrays.fill(into, CHANNELS * i, CHANNELS * (i + 1), Fixed.saturate((int) Math.round(gain * played)));
        }
    }

    private void record(Design design, double sample) {
        if (end == tape.length) {
            System.arraycopy(tape, KEPT_FRAMES, tape, 0, KEPT_FRAMES);
            end = KEPT_FRAMES;
        }
        bass += (sample - bass) * BASS_SHARE;
        tape[end++] = Fixed.saturate((int) Math.round(sample - bass + design.hissCodes * random.nextGaussian()));
    }

    /** The integral of the error in speed, kept above zero. */
    private double delayFrames() {
        double sum = 0;
        for (double hz : FLUTTER_HZ) {
            double radiansPerFrame = 2 * Math.PI * hz / RATE_HZ;
            sum += (1 - StrictMath.cos(radiansPerFrame * frame)) / radiansPerFrame;
        }
        return sum * flutterShare * Math.sqrt(2.0 / FLUTTER_HZ.length);
    }
}
