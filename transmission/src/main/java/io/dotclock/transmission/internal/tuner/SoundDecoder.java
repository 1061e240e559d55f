package io.dotclock.transmission.internal.tuner;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.signal.internal.rf.SystemParameters;
import io.dotclock.signal.internal.sound.SoundFollower;
import io.dotclock.signal.internal.sound.SoundSource;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.transmission.internal.rf.Emphasis;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts the best sound that a channel has on a track, in the recording's time: NICAM, else A2, else the one analogue carrier. */
final class SoundDecoder {
    /** NICAM's sound is whole only after its frame. */
    private static final int NICAM_SLACK_FRAMES = 4 * Emphasis.FRAMES_PER_MS;

    private final SystemParameters spec;
    private final SoundTrack track;
    private final SoundDetector first;
    private final @Nullable SoundDetector second;
    private final PilotDetector pilot;
    private final Deemphasis analogue;
    private final @Nullable NicamDecoder nicam;
    private final @Nullable SoundFollower nicamFollower;
    private final short[] frames = new short[SoundSource.CHANNELS * Emphasis.FRAMES_PER_MS];

    SoundDecoder(Tuning tuning, SystemParameters spec, int bins, SoundTrack track) {
        this.spec = spec;
        this.track = track;
        SystemParameters.Sound sound = spec.sound();
        first = new SoundDetector(sound.hz(), sound.deviationHz(), tuning.rateHz(), bins);
        second = tuning.a2Hz() == null
                ? null
                : new SoundDetector(tuning.a2Hz(), sound.deviationHz(), tuning.rateHz(), bins);
        pilot = new PilotDetector(first.channel.rateHz.toDouble());
        analogue = new Deemphasis(
                first.channel.rateHz,
                hz -> Emphasis.firstOrder(hz, sound.emphasisSeconds()).times(SoundDetector.FULL_MODULATION / 0x1p15));
        nicam = tuning.nicam() ? new NicamDecoder(Objects.requireNonNull(spec.nicam()), tuning.rateHz(), bins) : null;
        nicamFollower = nicam == null ? null : new SoundFollower(nicam.sound.track);
    }

    /** As {@link SoundDetector#detect}. */
    void decode(float[] bins, double share, boolean clean) {
        int count = first.detect(bins, share, clean);
        if (second != null) {
            second.detect(bins, share, clean);
            pilot.add(second.modulation, count);
        }
        analogue.add(first.sound, second == null ? first.sound : second.sound, count);
        if (nicam != null) {
            nicam.decode(bins, share);
        }
        mix(NICAM_SLACK_FRAMES);
    }

    void finish() {
        analogue.finish();
        if (nicam != null) {
            nicam.sound.finish();
        }
        mix(0);
    }

    /** The first is then on the left, and the second on the right. */
    boolean hasTwoLanguages() {
        return second != null && pilot.mode == PilotDetector.Mode.TWO_LANGUAGES;
    }

    SoundFigures figures(double visionPeak) {
        double fullHz = spec.sound().deviationHz();
        double peakPower = visionPeak * visionPeak;
        return new SoundFigures(
                figures(first, peakPower),
                analogue.peak
                        / SoundDetector.FULL_MODULATION
                        * (fullHz == 0 ? 100 * SystemParameters.AM_DEPTH : fullHz),
                second == null ? null : figures(second, peakPower),
                pilot.level() * fullHz,
                nicam == null
                        ? null
                        : new SoundFigures.Nicam(
                                // The receiver's half of the shaping takes this share of the power away.
                                10
                                        * Math.log10(nicam.channel.power()
                                                / (1
                                                        - Objects.requireNonNull(spec.nicam())
                                                                        .rollOff()
                                                                / 4)
                                                / peakPower),
                                nicam.frames,
                                nicam.parityErrors,
                                nicam.lostFrames,
                                nicam.playing));
    }

    private static SoundFigures.Analogue figures(SoundDetector detector, double peakPower) {
        return new SoundFigures.Analogue(detector.errorHz(), 10 * Math.log10(detector.carrierPower() / peakPower));
    }

    private void mix(int slackFrames) {
        int count = Emphasis.FRAMES_PER_MS;
        while (track.length() + count + slackFrames <= analogue.track.length()) {
            if (nicam != null && nicamFollower != null && nicam.playing) {
                nicamFollower.read((double) track.length() + nicam.leadSeconds() * SoundSource.RATE_HZ, frames, count);
            } else {
                analogue.track.read(track.length(), frames, count);
                dematrix();
                Optional.ofNullable(nicamFollower).ifPresent(SoundFollower::unlock);
            }
            track.add(frames, count);
        }
    }

    /** A2's first carrier has the mean of the two sides, and its second the right. */
    private void dematrix() {
        for (int i = 0; i < frames.length && second != null; i += SoundSource.CHANNELS) {
            if (pilot.mode == PilotDetector.Mode.STEREO) {
                frames[i] = Fixed.saturate(2 * frames[i] - frames[i + 1]);
            } else if (pilot.mode == PilotDetector.Mode.MONO) {
                frames[i + 1] = frames[i];
            }
        }
    }
}
