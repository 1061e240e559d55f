package io.dotclock.transmission.internal.rf;

import io.dotclock.signal.Rf;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.transmission.internal.impair.SignalLayout;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** I/Q samples, and a spectrum analyser for them that shares no code with the product. Times are microseconds. */
final class Air implements Sink {
    final double rateHz;
    short[] i = new short[0];
    short[] q = new short[0];

    /** A carrier's amplitude, and its phase in turns. */
    record Tone(double amplitude, double turns) {}

    Air(double rateHz) {
        this.rateHz = rateHz;
    }

    static Air of(Rf rf, SignalInfo info, short[] video, SoundTrack sound) throws IOException {
        return of(rf, info, video, sound, 1, 50_000);
    }

    static Air of(Rf rf, SignalInfo info, short[] video, SoundTrack sound, int threads, int blockSize)
            throws IOException {
        Air air = new Air(info.rateHz().toDouble());
        Modulator modulator = new Modulator(rf, info, SignalLayout.of(info, null), sound, threads, air);
        modulator.start();
        for (int at = 0; at < video.length; at += blockSize) {
            short[] block = Arrays.copyOfRange(video, at, Math.min(video.length, at + blockSize));
            modulator.write(new short[][] {block}, block.length);
        }
        modulator.finish();
        return air;
    }

    /** A second of a tone on each side, at a share of full scale. */
    static SoundTrack tones(double leftHz, double rightHz, double level) {
        short[] frames = new short[96_000];
        for (int n = 0; n < frames.length; n++) {
            frames[n] = (short) Math.round(
                    32_767 * level * Math.sin(2 * Math.PI * (n % 2 == 0 ? leftHz : rightHz) * (n >> 1) / 48_000));
        }
        SoundTrack track = new SoundTrack();
        track.add(frames, frames.length / 2);
        return track;
    }

    @Override
    public boolean write(short[][] channels, int count) {
        int had = i.length;
        i = Arrays.copyOf(i, had + count);
        q = Arrays.copyOf(q, had + count);
        System.arraycopy(channels[0], 0, i, had, count);
        System.arraycopy(channels[channels.length - 1], 0, q, had, channels.length > 1 ? count : 0);
        return true;
    }

    /** What lies at a frequency about a time, through a Blackman window. */
    Tone tone(double hz, double us, double widthUs) {
        double real = 0;
        double imaginary = 0;
        double weights = 0;
        for (int n = (int) Math.ceil((us - widthUs / 2) * rateHz / 1e6); n < (us + widthUs / 2) * rateHz / 1e6; n++) {
            double along = Math.cos(2 * Math.PI * (1e6 * n / rateHz - us) / widthUs);
            double weight = 0.34 + 0.5 * along + 0.16 * along * along;
            double cos = Math.cos(2 * Math.PI * hz * n / rateHz);
            double sin = Math.sin(2 * Math.PI * hz * n / rateHz);
            real += weight * (i[n] * cos + q[n] * sin);
            imaginary += weight * (q[n] * cos - i[n] * sin);
            weights += weight;
        }
        return new Tone(Math.hypot(real, imaginary) / weights, Math.atan2(imaginary, real) / (2 * Math.PI));
    }

    /** How far a carrier is above a frequency, for each 2 µs from a time on. */
    double[] deviationHz(double hz, double fromUs, int points, double widthUs) {
        double[] turns = IntStream.rangeClosed(0, points)
                .mapToDouble(point -> tone(hz, fromUs + 2 * point, widthUs).turns)
                .toArray();
        return IntStream.range(0, points)
                .mapToDouble(point -> Math.IEEEremainder(turns[point + 1] - turns[point], 1) / 2e-6)
                .toArray();
    }

    /** The root mean square of all between two frequencies, from windows of 50 µs, whose noise bandwidth is 1.727 bins. */
    double rms(double fromHz, double toHz, double fromUs) {
        double power = 0;
        for (double hz = fromHz; hz <= toHz; hz += 20e3) {
            for (int window = 0; window < 200; window++) {
                power += Math.pow(tone(hz, fromUs + 25 * window, 50).amplitude, 2);
            }
        }
        return Math.sqrt(power / 200 / 1.727);
    }

    static double decibels(double ratio) {
        return 20 * Math.log10(ratio);
    }
}
