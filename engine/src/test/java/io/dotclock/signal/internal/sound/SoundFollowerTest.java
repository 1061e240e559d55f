package io.dotclock.signal.internal.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A simulated card with a crystal of its own, which learns late and roughly where the picture is. */
class SoundFollowerTest {
    private static final int CHUNK = 240;

    /** A cycle of 1 kHz turns by this in a frame. */
    private static final double TURN = 2 * Math.PI / 48;

    @ParameterizedTest
    @ValueSource(ints = {-200, 200})
    void itStaysInStepWithoutDroppingOrRepeatingASample(int ppm) {
        SoundTrack track = new SoundTrack();
        SoundSource tone = SoundSource.tone();
        SoundFollower follower = new SoundFollower(track);
        Random jitter = new Random(1);
        short[] made = new short[2 * CHUNK];
        short[] heard = new short[2 * CHUNK];
        double worstFrames = 0;
        double worstKink = 0;
        int before = 0;
        int last = 0;
        // Without resampling, it would be 36 ms out by the end.
        for (long frame = 0; frame < 180L * SoundSource.RATE_HZ; frame += CHUNK) {
            double due = (double) frame * (1 + ppm / 1e6);
            while (track.length() < due + 4800) {
                tone.read(made, CHUNK);
                track.add(made, CHUNK);
            }
            follower.read(due + 48 * 10 * (jitter.nextDouble() - 0.5), heard, CHUNK);
            worstFrames = Math.max(worstFrames, Math.abs(follower.position() - CHUNK - due));
            for (int i = 0; i < CHUNK; i++) {
                // Each sample of a sine follows from the two before it.
                worstKink = frame < 4800
                        ? 0
                        : Math.max(worstKink, Math.abs(heard[2 * i] - 2 * Math.cos(TURN) * last + before));
                before = last;
                last = heard[2 * i];
            }
        }
        assertThat(worstFrames / 48).as("ms").isLessThan(5);
        assertThat(worstKink).as("a sample dropped would make up to 540").isLessThan(6);
        assertThat(IntStream.range(0, heard.length).map(i -> heard[i]).max().orElseThrow())
                .isGreaterThan(4100);
    }
}
