package io.dotclock.engine.internal.osd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Edge;
import io.dotclock.dsp.internal.Fader;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of keys against a sum of edges, worked out sample by sample. */
class DotSamplerTest {
    @ParameterizedTest
    @ValueSource(longs = {12_000_000, 14_318_182, 17_735_845, 40_000_000})
    void everyKeyIsTheSumOfTheEdgesAroundIt(long rateHz) {
        DotSampler sampler = new DotSampler(Ratio.of(7_000_000), 1, Ratio.of(rateHz));
        double samplesPerDot = rateHz / 7e6;
        Edge edge = Edge.bandLimited(0.7 * samplesPerDot, 2 * samplesPerDot);
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            long[] cells = random.longs(24, 0, 1 << 12).toArray();
            DotRow dots = new DotRow();
            dots.or(10, 12, cells, IntStream.range(0, 24).toArray());
            int originQ16 = random.nextInt(50 << 16);
            int from = sampler.firstSample(originQ16, 10);
            int count = sampler.endSample(originQ16, 298) - from;
            long[] keys = Fader.newAmounts(count);
            sampler.sample(dots, originQ16, from, count, keys);

            long[][] both = {Fader.newAmounts(count), Fader.newAmounts(count)};
            sampler.sample(new DotRow(), dots, originQ16, from, count, both[0], both[1]);
            assertThat(both).isDeepEqualTo(new long[][] {new long[keys.length], keys});

            for (int i = 0; i < count; i++) {
                double time = from + i - originQ16 / 0x1p16 - 10 * samplesPerDot;
                double cover = 0;
                for (int dot = 0; dot < 288; dot++) {
                    cover += (cells[dot / 12] >> (dot % 12) & 1)
                            * (edge.at(time - dot * samplesPerDot) - edge.at(time - (dot + 1) * samplesPerDot));
                }
                // The tables place an edge to within a 64th of a dot.
                assertThat((keys[i / 4] >> (16 * (i % 4)) & 0xFFFF) / (double) Fader.FULL)
                        .isCloseTo(Math.max(0, Math.min(1, cover)), within(0.025));
            }
        }
    }
}
