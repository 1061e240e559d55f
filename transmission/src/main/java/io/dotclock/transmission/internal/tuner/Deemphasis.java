package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Resampler;
import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.transmission.internal.rf.Emphasis;
import java.util.List;
import java.util.stream.Stream;

/** Brings two detected channels to 48 kHz and undoes their pre-emphasis. */
final class Deemphasis {
    /** J.17's inverse dies away slowly. */
    private static final int REACH_FRAMES = 128;

    private static final int BLOCK_FRAMES = 256;

    final SoundTrack track = SoundTrack.brief();

    /** The largest sample of the left within the sound's band, before the filter. */
    int peak;

    private final SoundTrack raw = SoundTrack.brief();
    private final Emphasis filter;
    private final List<Resampler> resamplers;
    private final short[][] sides = new short[SoundSource.CHANNELS][BLOCK_FRAMES];
    private final short[] frames = new short[SoundSource.CHANNELS * BLOCK_FRAMES];
    private final int[] points = new int[Emphasis.FRAMES_PER_MS];

    Deemphasis(Ratio rateHz, Response emphasis) {
        filter = new Emphasis(raw, hz -> Emphasis.inverse(emphasis.at(hz)), REACH_FRAMES, Emphasis.FRAMES_PER_MS);
        resamplers = Stream.generate(() -> new Resampler(rateHz.dividedBy(Ratio.of(SoundSource.RATE_HZ))))
                .limit(SoundSource.CHANNELS)
                .toList();
    }

    void add(short[] left, short[] right, int count) {
        resamplers.get(0).write(left, count);
        resamplers.get(1).write(right, count);
        drain(REACH_FRAMES + Emphasis.FRAMES_PER_MS);
    }

    void finish() {
        resamplers.forEach(Resampler::finish);
        drain(1);
    }

    private void drain(int framesAhead) {
        for (int count = BLOCK_FRAMES; count == BLOCK_FRAMES; ) {
            count = resamplers.get(0).read(sides[0], 0, BLOCK_FRAMES);
            resamplers.get(1).read(sides[1], 0, count);
            for (int i = 0; i < count; i++) {
                frames[2 * i] = sides[0][i];
                frames[2 * i + 1] = sides[1][i];
                // The step where the sound starts rings.
                peak = raw.length() < REACH_FRAMES ? 0 : Math.max(peak, Math.abs(sides[0][i]));
            }
            raw.add(frames, count);
        }
        while (track.length() + framesAhead <= raw.length()) {
            for (int side = 0; side < SoundSource.CHANNELS; side++) {
                filter.filter(track.length() / points.length, 2 - 2 * side, points);
                for (int i = 0; i < points.length; i++) {
                    frames[2 * i + side] = Fixed.saturate(points[i]);
                }
            }
            track.add(frames, points.length);
        }
    }
}
