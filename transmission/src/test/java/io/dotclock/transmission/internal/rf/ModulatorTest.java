package io.dotclock.transmission.internal.rf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Rf;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Stereo;
import io.dotclock.signal.TvSystem;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures are from ITU-R BT.470-6, table 3 and its notes. */
class ModulatorTest {
    private static final int SAMPLES = 200_000;

    private Rf rf;
    private SignalInfo info;

    private void choose(TvSystem system, Stereo stereo) {
        rf = Rf.of(system).withStereo(stereo);
        info = new SignalInfo(
                system.usualStandard(), system.usualRateHz(), List.of(Channel.COMPOSITE), List.of(Scale.STANDARD));
    }

    private short[] pattern(TestPattern pattern) {
        return Scope.readAll(Generator.builder(info.standard())
                .rateHz(info.rateHz())
                .pattern(pattern)
                .fields(1)
                .build())[0];
    }

    /** A steady level, with a sine wave on it. */
    private short[] video(double levelMv, double hz, double amplitudeMv) {
        short[] video = new short[SAMPLES];
        for (int n = 0; n < video.length; n++) {
            video[n] = (short) Math.round(32.768
                    * (levelMv
                            + amplitudeMv
                                    * Math.cos(
                                            2 * Math.PI * hz * n / info.rateHz().toDouble())));
        }
        return video;
    }

    /** The peak of the vision carrier, and so no picture. */
    private Air atPeak(SoundTrack sound) throws IOException {
        return Air.of(
                rf,
                info,
                video(rf.system() == TvSystem.L ? 700 : rf.system() == TvSystem.M ? -40 * 7.142857 : -300, 0, 0),
                sound);
    }

    @ParameterizedTest
    @CsvSource({
        "B, 100, 73.75, 12.5",
        "G, 100, 73.75, 12.5",
        "D, 100, 73.75, 12.5",
        "K, 100, 73.75, 12.5",
        "I, 100, 76, 20",
        "L, 4, 30, 100",
        "M, 100, 75, 12.5",
        "N, 100, 73.75, 12.5"
    })
    void visionLevelsAreTheSystems(TvSystem system, double sync, double blanking, double white) throws IOException {
        choose(system, Stereo.OFF);
        Air air = Air.of(rf, info, pattern(TestPattern.BARS75), new SoundTrack());
        double startUs = Figures.of(info.standard()).startUs(100);
        double[] levels = DoubleStream.of(2.35, 7, 13.5)
                .map(us -> air.tone(0, startUs + us, 3).amplitude())
                .toArray();
        double peak = Math.max(levels[0], levels[2]);
        assertThat(Arrays.stream(levels).map(level -> 100 * level / peak).toArray())
                .containsExactly(new double[] {sync, blanking, white}, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "G, OFF, 5500000, -13",
        "G, A2, 5500000, -13",
        "G, A2, 5742187.5, -20",
        "K, NICAM, 6500000, -10",
        "K, A2, 6257812.5, -20",
        "I, NICAM, 5999600, -13",
        "L, NICAM, 6500000, -13",
        "M, OFF, 4500000, -10"
    })
    void soundCarriersHaveTheirFrequencyAndLevel(TvSystem system, Stereo stereo, double hz, double decibels)
            throws IOException {
        choose(system, stereo);
        Air air = atPeak(new SoundTrack());
        assertThat(Air.decibels(air.tone(hz, 2000, 1000).amplitude()
                        / air.tone(0, 2000, 1000).amplitude()))
                .isCloseTo(decibels, within(0.05));
        assertThat(Math.IEEEremainder(
                                air.tone(hz, 11_000, 1000).turns()
                                        - air.tone(hz, 1000, 1000).turns(),
                                1)
                        / 0.01)
                .as("hertz off")
                .isCloseTo(0, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"I, 6552000, 364000, -20", "G, 5850000, 255000, -20", "L, 5850000, 255000, -27"})
    void nicamHasItsLevelAndKeepsToItsBand(TvSystem system, double hz, double halfWidthHz, double decibels)
            throws IOException {
        choose(system, Stereo.NICAM);
        Air air = atPeak(new SoundTrack());
        double inside = air.rms(hz - halfWidthHz, hz + halfWidthHz, 3000);
        assertThat(Air.decibels(inside / air.tone(0, 2000, 1000).amplitude())).isCloseTo(decibels, within(0.2));
        assertThat(Air.decibels(air.rms(hz + halfWidthHz + 80e3, hz + halfWidthHz + 280e3, 3000) / inside))
                .isLessThan(-38);
    }

    /** Full scale is full deviation, and pre-emphasis adds the root of 1 + (2πfτ)². */
    @ParameterizedTest
    @CsvSource({"G, 5500000, 400, 5039", "G, 5500000, 10000, 16485", "M, 4500000, 400, 2544", "M, 4500000, 10000, 12043"
    })
    void fmHasItsDeviationAndPreEmphasis(TvSystem system, double carrierHz, double toneHz, double deviationHz)
            throws IOException {
        choose(system, Stereo.OFF);
        double[] heard = atPeak(Air.tones(toneHz, toneHz, 0.1)).deviationHz(carrierHz, 4000, 2500, 3);
        assertThat(new Scope(heard, 500e3).wave(toneHz, 0, 5000).peakToPeakMv() / 2)
                .isCloseTo(deviationHz, withinPercentage(1));
    }

    @Test
    void theLimiterHoldsLoudTrebleToFullDeviationWithoutClipping() throws IOException {
        choose(TvSystem.G, Stereo.OFF);
        Scope heard = new Scope(atPeak(Air.tones(5000, 5000, 1)).deviationHz(5.5e6, 4000, 2500, 3), 500e3);
        assertThat(heard.wave(5000, 0, 5000).peakToPeakMv() / 2).isBetween(47e3, 50.1e3);
        assertThat(heard.wave(15_000, 0, 5000).peakToPeakMv() / 2).isLessThan(50);
    }

    @Test
    void lIsAmplitudeModulated() throws IOException {
        choose(TvSystem.L, Stereo.OFF);
        Air air = atPeak(Air.tones(2000, 2000, 0.5));
        assertThat(2
                        * air.tone(6.502e6, 7000, 8000).amplitude()
                        / air.tone(6.5e6, 7000, 8000).amplitude())
                .isCloseTo(0.45, within(0.005));
    }

    /** A small deviation makes a sideband of half the modulation index, and 50% AM two more of a quarter of that. */
    @Test
    void a2sPilotSaysStereo() throws IOException {
        choose(TvSystem.G, Stereo.A2);
        Air air = Air.of(rf, info, new short[1_000_000], new SoundTrack());
        double pilot = air.tone(5_742_187.5 + 54_687.5, 31_000, 60_000).amplitude();
        assertThat(2 * 54_687.5 * pilot / air.tone(5_742_187.5, 31_000, 60_000).amplitude())
                .isCloseTo(2500, within(30.0));
        assertThat(air.tone(5_742_187.5 + 54_687.5 + 117.5, 31_000, 60_000).amplitude() / pilot)
                .isCloseTo(0.25, within(0.01));
    }

    /** Each row is a frequency from the carrier, and the least and the most that its sideband may be against that at 200 kHz. */
    @ParameterizedTest
    @CsvSource({
        "G, -0.75, -0.5, 0.3",
        "G, -1.25, -200, -20",
        "G, -3, -200, -50",
        "G, -4.43, -200, -55",
        "G, 4.43, -0.2, 0.2",
        "G, 4.8, -1, 0.3",
        "K, -1.25, -200, -20",
        "K, -4.33, -200, -55",
        "K, 5.8, -1, 0.3",
        "I, -1.25, -0.5, 0.3",
        "I, -3, -200, -50",
        "I, -4.43, -200, -55",
        "I, 5.3, -0.5, 0.2",
        "L, -2.7, -200, -40",
        "L, -4.3, -200, -55",
        "M, -1.25, -200, -20",
        "M, -3.58, -200, -55",
        "M, 3.58, -0.2, 0.2",
        "M, 4, -1, 0.3"
    })
    void theLowerSidebandIsAVestige(TvSystem system, double mhz, double leastDb, double mostDb) throws IOException {
        choose(system, Stereo.OFF);
        assertThat(Air.decibels(
                        sideband(1e6 * mhz).amplitude() / sideband(200e3).amplitude()))
                .isBetween(leastDb, mostDb);
    }

    @ParameterizedTest
    @CsvSource({
        "G, 1, 30",
        "G, 2, 60",
        "G, 3, 60",
        "G, 3.75, 0",
        "G, 4.43, -170",
        "M, 2, 0",
        "M, 3.58, -170",
        "I, 4.43, 0",
        "K, 4.43, 0"
    })
    void groupDelayIsCorrectedBeforehand(TvSystem system, double mhz, double ns) throws IOException {
        choose(system, Stereo.OFF);
        double turns = Math.IEEEremainder(
                sideband(1e6 * mhz - 50e3).turns() - sideband(1e6 * mhz + 50e3).turns(), 1);
        assertThat(1e9 * turns / 100e3).isCloseTo(ns, within(20.0));
    }

    private Air.Tone sideband(double hz) throws IOException {
        return Air.of(rf, info, video(300, Math.abs(hz), 200), new SoundTrack()).tone(hz, 2000, 1000);
    }

    @ParameterizedTest
    @EnumSource(names = {"G", "K", "I", "M"})
    void fullBarsLeaveACarrierForTheSound(TvSystem system) throws IOException {
        choose(system, Stereo.OFF);
        Air air = Air.of(rf, info, pattern(TestPattern.BARS100), new SoundTrack());
        double startUs = Figures.of(info.standard()).startUs(100);
        double subcarrierHz = info.standard().subcarrierHz().toDouble();
        for (double us = 12; us < 60; us += 0.5) {
            // With one sideband, the envelope's least is the carrier less the chroma.
            assertThat(air.tone(0, startUs + us, 2).amplitude()
                            - air.tone(subcarrierHz, startUs + us, 4).amplitude())
                    .isGreaterThan(0.04 * air.tone(0, startUs + 2.35, 3).amplitude());
        }
    }

    /** The worst picture is the filter's own response, backwards and driven to both ends, for one angle or another. */
    @ParameterizedTest
    @CsvSource({"G, NICAM", "G, A2", "K, NICAM", "I, NICAM", "L, NICAM", "M, OFF"})
    void noPictureOverflows(TvSystem system, Stereo stereo) throws IOException {
        choose(system, stereo);
        short[] spike = new short[1000];
        spike[500] = 10_000;
        Air response = Air.of(rf, info, spike, new SoundTrack());
        Air without = Air.of(rf, info, new short[1000], new SoundTrack());
        short[] video = new short[5 * SAMPLES];
        for (int n = 0; n < video.length; n++) {
            int tap = 540 - n % 81;
            double angle = 0.1 * Math.floorDiv(n, 81);
            video[n] = (response.i[tap] - without.i[tap]) * Math.cos(angle)
                                    + (response.q[tap] - without.q[tap]) * Math.sin(angle)
                            > 0
                    ? Short.MAX_VALUE
                    : Short.MIN_VALUE;
        }
        Air air = Air.of(rf, info, video, Air.tones(3000, 3000, 1));
        assertThat(IntStream.range(0, video.length)
                        .mapToDouble(n -> Math.hypot(air.i[n], air.q[n]))
                        .max()
                        .orElseThrow())
                .isBetween(30_000.0, 32_639.0);
    }

    @ParameterizedTest
    @CsvSource({"I, NICAM", "G, A2", "L, OFF"})
    void theBitsDependOnNeitherBlocksNorThreads(TvSystem system, Stereo stereo) throws IOException {
        choose(system, stereo);
        short[] video = pattern(TestPattern.CARD);
        SoundTrack sound = Air.tones(1000, 7000, 0.9);
        Air one = Air.of(rf, info, video, sound, 1, 65_536);
        assertThat(one.i).hasSameSizeAs(video);
        for (int[] way : new int[][] {{1, 7}, {2, 1001}, {8, 32_768}}) {
            Air other = Air.of(rf, info, video, sound, way[0], way[1]);
            assertThat(List.of(Arrays.mismatch(one.i, other.i), Arrays.mismatch(one.q, other.q)))
                    .containsOnly(-1);
        }
    }
}
