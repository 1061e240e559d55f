package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;

/**
 * Sound on an FL2000's spare DACs: left and right on two, or mono on one. What eight bits cannot hold is carried over to
 * the next sample, which moves the error far above the audible band.
 */
final class DacSound {
    static final int SILENCE_CODE = 128;
    private static final int MAX_LEVEL_Q8 = 255 << 8;

    final int[] dacs;
    private final SoundTrack track;
    private final double framesPerSample;
    private final short[] frames = new short[SoundSource.CHANNELS * SoundSource.RATE_HZ / 10];
    private final int[] remaindersQ16 = new int[SoundSource.CHANNELS];

    DacSound(int[] dacs, SoundTrack track, Ratio rateHz) {
        this.dacs = dacs;
        this.track = track;
        framesPerSample = SoundSource.RATE_HZ / rateHz.toDouble();
    }

    /** Goes on from {@link DacWiring#describe}. */
    String describe() {
        return switch (dacs.length) {
            case 0 -> "";
            case 1 -> "; mono sound on " + DacWiring.pin(dacs[0]);
            default ->
                "; sound on " + DacWiring.pin(dacs[0]) + " for the left and " + DacWiring.pin(dacs[1])
                        + " for the right";
        };
    }

    /** Makes the codes for one of its DACs, along straight lines between the sound's frames. */
    void convert(int index, long firstSample, byte[] codes, int count) {
        long firstFrame = (long) ((double) firstSample * framesPerSample);
        double start = (double) firstSample * framesPerSample - (double) firstFrame;
        track.read(firstFrame, frames, (int) (start + count * framesPerSample) + 3);
        int sumQ16 = remaindersQ16[index];
        for (int frame = 0, i = 0; i < count; frame++) {
            int fromQ16 = levelQ16(index, frame);
            double slopeQ16 = levelQ16(index, frame + 1) - fromQ16;
            int end = Math.min(count, (int) Math.ceil((frame + 1 - start) / framesPerSample));
            int levelQ16 = fromQ16 + (int) (slopeQ16 * Math.max(0, start + i * framesPerSample - frame));
            for (int stepQ16 = (int) (slopeQ16 * framesPerSample); i < end; i++, levelQ16 += stepQ16) {
                sumQ16 = (sumQ16 & 0xFFFF) + levelQ16;
                codes[i] = (byte) (sumQ16 >> 16);
            }
        }
        remaindersQ16[index] = sumQ16;
    }

    private int levelQ16(int index, int frame) {
        int at = SoundSource.CHANNELS * frame;
        int sample = dacs.length == 1 ? (frames[at] + frames[at + 1]) / 2 : frames[at + index];
        return Math.min(MAX_LEVEL_Q8, (SILENCE_CODE << 8) + sample) << 8;
    }
}
