package io.dotclock.analysis.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.analysis.internal.findings.Curve;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Reading;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analyser against faults made by {@link Formula}. Tolerances are a VM700T's or tighter. */
class AccuracyTest {
    private Findings analysis;

    private void assertReads(String name, double expected, double tolerance) {
        Reading found = analysis.measurements().stream()
                .filter(each -> each.quantity().name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(found.value()).as("%s %s", name, found.remark()).isCloseTo(expected, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"PAL,20e6,17.3,25", "NTSC,20e6,-4.2,-40", "PAL,13.5e6,0,-70", "NTSC,14318182,250,8"})
    void timingAndLevels(Standard standard, double rateHz, double ppm, double schDegrees) {
        Formula signal = new Formula(standard);
        signal.rateHz = rateHz;
        signal.linePpm = ppm;
        signal.schDegrees = schDegrees;
        signal.gain = 0.93;
        signal.syncUs = 4.83;
        signal.riseUs = 0.26;
        signal.burstDelayUs = 0.12;
        signal.swingDegrees = 42;
        signal.noiseMv = 0.7;
        analysis = signal.analyse();
        Figures figures = signal.figures;
        assertReads("line_frequency_error", ppm, 0.02);
        assertReads("subcarrier_error", figures.subcarrierHz() * ppm / 1e6, 0.05);
        assertReads("sch_phase", schDegrees, 1);
        assertReads("sync_amplitude", 0.93 * figures.syncMv(), 0.3);
        assertReads("burst_amplitude", 0.93 * figures.burstMv(), 0.5);
        assertReads("bar_amplitude", 0.93 * 700, 0.7);
        assertReads("sync_width", 4.83, 0.002);
        assertReads("sync_rise", 260, 5);
        assertReads("front_porch", 1.5, 0.003);
        assertReads("back_porch", figures.pictureStartUs() - 4.83, 0.003);
        assertReads("burst_start", figures.burstStartUs() + 0.12, 0.005);
        assertReads("burst_length", figures.burstCycles(), 0.03);
        assertReads("broad_width", figures.lineUs() / 2 - 4.7, 0.003);
        assertReads("equalising_width", figures.pal() ? 2.35 : 2.3, 0.003);
        assertReads("post_equalising_pulses", figures.pal() ? 5 : 6, 0);
        assertReads("burst_sequence_errors", 0, 0);
        assertReads("field_sequence_errors", 0, 0);
        if (figures.pal()) {
            assertReads("burst_swing", 84, 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"PAL,3.7,20e6", "NTSC,-900,20e6", "PAL,-41,17734475", "NTSC,0.3,13.5e6"})
    void testLinesWithASubcarrierThatKeepsItsOwnTime(Standard standard, double errorHz, double rateHz) {
        Formula signal = new Formula(standard);
        signal.rateHz = rateHz;
        signal.subcarrierErrorHz = errorHz;
        signal.tilt = -0.03;
        signal.chromaGain = 0.88;
        signal.chromaDelayUs = errorHz > 0 ? 0.085 : -0.24;
        signal.topRiserLoss = 0.07;
        signal.differentialGain = -0.06;
        signal.differentialDegrees = 4.4;
        signal.noiseMv = 0.5;
        analysis = signal.analyse();
        assertReads("subcarrier_error", errorHz, 0.05);
        assertReads("bar_tilt", -3, 0.1);
        assertReads("pulse_bar_ratio", 100, 0.5);
        assertReads("chroma_luma_gain", -12, 0.2);
        assertReads("chroma_luma_delay", 1000 * signal.chromaDelayUs, 2);
        assertReads("luma_nonlinearity", 7, 0.2);
        assertReads("differential_gain", 6, 0.15);
        assertReads("differential_phase", 4.4, 0.1);
    }

    /** An echo at 8T or later counts in full. At 6T the mask is 1.5, and its slope raises the result a little. */
    @ParameterizedTest
    @CsvSource({"PAL,0.04,1.2,4", "PAL,-0.025,-2,2.5", "NTSC,0.06,1.3,6", "PAL,0.06,0.6,4.03"})
    void anEchoGivesItsKFactor(Standard standard, double echo, double delayUs, double percent) {
        Formula signal = new Formula(standard);
        signal.echo = echo;
        signal.echoUs = delayUs;
        signal.fields = 4;
        analysis = signal.analyse();
        assertReads("k_2t", percent, 0.2);
    }

    /** Of white noise at 20 MS/s, half the power lies below 5 MHz; BT.1439's weighting takes 7.4 dB off that. */
    @ParameterizedTest
    @CsvSource({"PAL,25", "NTSC,33", "PAL,47", "PAL,60"})
    void noise(Standard standard, double decibels) {
        Formula signal = new Formula(standard);
        signal.noiseMv = (standard == Standard.PAL ? 700 : 714.3) / Math.pow(10, decibels / 20) * Math.sqrt(2);
        signal.fields = 4;
        analysis = signal.analyse();
        assertReads("snr_unweighted", decibels, 0.2);
        assertReads("snr_weighted", decibels + 7.4, 0.3);
        assertReads("sch_phase", 0, signal.noiseMv / 6 + 0.5);
    }

    @Test
    void humJitterAndMissingParts() {
        Formula signal = new Formula(Standard.PAL);
        signal.humMv = 30;
        signal.jitterUs = 0.05;
        signal.equalisingPulses = false;
        signal.bruch = false;
        analysis = signal.analyse();
        assertReads("hum", 30, 0.6);
        assertReads("line_jitter", 100, 3);
        assertReads("line_jitter_rms", 50 / Math.sqrt(2), 1);
        assertReads("pre_equalising_pulses", 0, 0);
        assertReads("broad_pulses", 5, 0);
        assertThat(analysis.withStatus(Limit.Status.FAIL))
                .extracting(each -> each.quantity().name())
                .contains("burst_sequence_errors", "hum", "line_jitter");
    }

    @ParameterizedTest
    @CsvSource({"PAL,1.04,0.91,9,-21", "NTSC,0.94,1.02,6,14"})
    void threeLevelChroma(Standard standard, double low, double high, double percent, double intermodulationMv) {
        Formula signal = new Formula(standard);
        signal.fields = 3;
        signal.chromaSteps = new double[] {low, 1, high};
        signal.topChromaDegrees = -3.5;
        signal.intermodulationMv = intermodulationMv;
        analysis = signal.analyse();
        assertReads("chroma_nonlinear_gain", percent, 0.15);
        assertReads("chroma_nonlinear_phase", 3.5, 0.1);
        assertReads("chroma_intermodulation", intermodulationMv / (signal.figures.pal() ? 7 : 7.143), 0.1);
    }

    /** The all-pass filter (c + z⁻¹) / (1 + c z⁻¹) delays by (1 − c²) / (1 + 2c cos ω + c²) samples. */
    @ParameterizedTest
    @CsvSource({"PAL,-0.5,3.75", "NTSC,-0.6,3", "PAL,0.5,3.75"})
    void groupDelay(Standard standard, double c, double topMhz) {
        Formula signal = new Formula(standard);
        signal.fields = 3;
        double[] in = signal.millivolts();
        double[] out = new double[in.length];
        for (int i = 1; i < in.length; i++) {
            out[i] = c * in[i] + in[i - 1] - c * out[i - 1];
        }
        analysis = signal.analyse(out);
        DoubleUnaryOperator ns = mhz -> 50 * (1 - c * c) / (1 + 2 * c * Math.cos(2 * Math.PI * mhz / 20) + c * c);
        assertReads("group_delay", ns.applyAsDouble(topMhz) - ns.applyAsDouble(0.5), 3);
    }

    /** Above 2 MHz, the burst is the strongest thing in a grey picture. */
    @Test
    void theSpectrumPeaksAtTheSubcarrier() {
        Curve spectrum =
                new Formula(Standard.NTSC).analyse().plots().get("spectrum").get(0);
        assertThat(Arrays.stream(spectrum.x())
                        .filter(mhz -> mhz > 2)
                        .boxed()
                        .max(Comparator.comparingDouble(spectrum::at))
                        .orElseThrow())
                .isCloseTo(3.58, within(0.1));
    }
}
