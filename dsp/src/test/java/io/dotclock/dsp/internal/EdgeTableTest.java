package io.dotclock.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class EdgeTableTest {
    @Test
    void aShapedStepIsTheRaisedCosineAtAnyOffset() {
        double whole = 8;
        EdgeTable table = new EdgeTable(Edge.raisedCosine(whole * 2 * Math.asin(0.8) / Math.PI));
        for (double position = 15; position < 16; position += 0.013) {
            short[] samples = new short[32];
            Arrays.fill(samples, EdgeTable.after(Fixed.q16(position)), 32, (short) 10_000);
            table.shapeLevel(samples, Fixed.q16(position), 10_000);
            for (int i = 0; i < 32; i++) {
                double time = Math.max(-0.5, Math.min(0.5, (i - position) / whole));
                assertThat((double) samples[i]).isCloseTo(5000 + 5000 * Math.sin(Math.PI * time), within(3.0));
            }
        }
    }
}
