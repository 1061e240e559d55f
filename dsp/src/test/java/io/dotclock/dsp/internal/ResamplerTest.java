package io.dotclock.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
    @ParameterizedTest
    @CsvSource({"17734475, 13500000", "13500000, 17735845", "40000000, 14318182", "13632000, 192000"})
    void aToneInThePassBandKeepsItsLevelAndTime(long fromHz, long toHz) {
        double toneHz = 0.4 * Math.min(fromHz, toHz);
        short[] output = resample(tone(toneHz / fromHz), new Ratio(fromHz, toHz), 1000);
        assertThat(output).hasSize((int) Math.ceil(100_000.0 * toHz / fromHz));
        for (int i = 50; i < output.length - 50; i++) {
            assertThat((double) output[i]).isCloseTo(10_000 * Math.sin(2 * Math.PI * toneHz / toHz * i), within(15.0));
        }
    }

    @Test
    void aToneThatWouldAliasIsRemoved() {
        short[] output = resample(tone(0.3), Ratio.of(2), 1000);
        for (int i = 50; i < output.length - 50; i++) {
            assertThat(Math.abs(output[i])).isLessThan(5);
        }
    }

    @Test
    void blockSizeDoesNotMatter() {
        Ratio ratio = new Ratio(17_734_475, 13_500_000);
        assertThat(resample(tone(0.1), ratio, 1)).isEqualTo(resample(tone(0.1), ratio, Resampler.BLOCK));
    }

    private static short[] tone(double cyclesPerSample) {
        short[] samples = new short[100_000];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) Math.round(10_000 * Math.sin(2 * Math.PI * cyclesPerSample * i));
        }
        return samples;
    }

    private static short[] resample(short[] input, Ratio ratio, int block) {
        Resampler resampler = new Resampler(ratio);
        short[] output = new short[2 * input.length];
        int done = 0;
        for (int at = 0; at < input.length; at += block) {
            short[] part = Arrays.copyOfRange(input, at, Math.min(input.length, at + block));
            resampler.write(part, part.length);
            done += resampler.read(output, done, output.length - done);
        }
        resampler.finish();
        return Arrays.copyOf(output, done + resampler.read(output, done, output.length - done));
    }
}
