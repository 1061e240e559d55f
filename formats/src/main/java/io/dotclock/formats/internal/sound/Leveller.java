package io.dotclock.formats.internal.sound;

import io.dotclock.signal.internal.sound.Amplifier;
import io.dotclock.signal.internal.sound.LoudnessMeter;
import io.dotclock.signal.internal.sound.SoundSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Brings one item's sound to a loudness. */
public final class Leveller {
    /** Sound that needs more is meant to be quiet. */
    private static final double MAX_GAIN_DB = 30;

    /** An item is judged by this much of its start, so that a long film is not slow to begin. */
    private static final long MEASURED_FRAMES = 600L * SoundSource.RATE_HZ;

    private static final int BLOCK_FRAMES = 4800;

    /** The most by which a stream's gain moves in a second. */
    private static final double SLEW_DB = 6;

    private final Amplifier amplifier;
    private final @Nullable LoudnessMeter meter;
    private final double targetLufs;
    private double gainDb;

    private Leveller(double gainDb, @Nullable LoudnessMeter meter, double targetLufs) {
        amplifier = new Amplifier(gainDb);
        this.meter = meter;
        this.targetLufs = targetLufs;
    }

    public static Leveller none() {
        return new Leveller(0, null, 0);
    }

    /** With one gain for all of the item, which it reads to find that. */
    public static Leveller measured(SoundReader sound, double targetLufs) throws IOException {
        LoudnessMeter meter = new LoudnessMeter();
        short[] block = new short[SoundSource.CHANNELS * BLOCK_FRAMES];
        int got = BLOCK_FRAMES;
        for (long frames = 0; got == BLOCK_FRAMES && frames < MEASURED_FRAMES; frames += got) {
            got = sound.read(block, BLOCK_FRAMES);
            meter.add(block, got);
        }
        return new Leveller(gainDb(meter, targetLufs), null, 0);
    }

    /** For a stream, which is judged by all that has been heard of it. */
    public static Leveller running(double targetLufs) {
        return new Leveller(0, new LoudnessMeter(), targetLufs);
    }

    public void level(short[] samples, int frames) {
        if (meter != null) {
            meter.add(samples, frames);
            double maxStepDb = SLEW_DB * frames / SoundSource.RATE_HZ;
            gainDb += Math.max(-maxStepDb, Math.min(maxStepDb, gainDb(meter, targetLufs) - gainDb));
            amplifier.setDecibels(gainDb);
        }
        amplifier.amplify(samples, frames);
    }

    private static double gainDb(LoudnessMeter meter, double targetLufs) {
        return Math.min(MAX_GAIN_DB, targetLufs - meter.lufs().orElse(targetLufs));
    }
}
