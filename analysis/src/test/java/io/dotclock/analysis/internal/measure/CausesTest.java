package io.dotclock.analysis.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.analysis.internal.cause.Diagnosis;
import io.dotclock.formats.internal.Tokens;
import io.dotclock.signal.Standard;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The causes that are named for faults made here, by arithmetic on the samples of a {@link Formula}. */
class CausesTest {
    private static final double RATE_MHZ = 15;
    private static final Map<String, double[]> CLEAN = new HashMap<>();

    private Formula source;
    private double[] mv;
    private Diagnosis diagnosis;

    private void start(Standard standard, boolean testLines) {
        source = new Formula(standard);
        source.rateHz = 1e6 * RATE_MHZ;
        source.fields = 4;
        source.riseUs = source.figures.lines() == 625 ? 0.23 : 0.15;
        source.testLines = testLines;
        mv = CLEAN.computeIfAbsent(standard + " " + testLines, unused -> source.millivolts())
                .clone();
    }

    /** Several faults are parted by spaces, and a name from its amount by an equals sign. */
    private void spoil(String faults) {
        for (String fault : Tokens.split(faults)) {
            double amount = Double.parseDouble(fault.replaceFirst(".*=", ""));
            switch (fault.replaceFirst("=.*", "")) {
                case "gain" -> Arrays.setAll(mv, i -> amount * mv[i]);
                case "ceiling" -> Arrays.setAll(mv, i -> Math.min(amount, mv[i]));
                case "hum" ->
                    Arrays.setAll(mv, i -> mv[i] + amount / 2 * Math.sin(2 * Math.PI * 50e-6 * i / RATE_MHZ + 1));
                case "ripple" ->
                    Arrays.setAll(mv, i -> mv[i] + amount / 2 * Math.sin(2 * Math.PI * 120e-6 * i / RATE_MHZ));
                case "noise" -> source.noiseMv = 700 / Math.pow(10, amount / 20) * Math.sqrt(RATE_MHZ / 10);
                case "bandwidth" -> lowPass(amount);
                case "coupling" -> couple(1000 * amount);
                default -> throw new IllegalArgumentException(fault);
            }
        }
    }

    /** Butterworth's, of the second order, by the bilinear transform. */
    private void lowPass(double mhz) {
        double k = Math.tan(Math.PI * mhz / RATE_MHZ);
        double[] in = mv.clone();
        for (int i = 2; i < mv.length; i++) {
            mv[i] = (k * k * (in[i] + 2 * in[i - 1] + in[i - 2])
                            - 2 * (k * k - 1) * mv[i - 1]
                            - (1 - Math.sqrt(2) * k + k * k) * mv[i - 2])
                    / (1 + Math.sqrt(2) * k + k * k);
        }
    }

    private void couple(double us) {
        double chargeMv = Arrays.stream(mv).average().orElseThrow();
        for (int i = 0; i < mv.length; i++) {
            mv[i] -= chargeMv;
            chargeMv += mv[i] / RATE_MHZ / us;
        }
    }

    /** Between the samples by a windowed sinc. */
    private void echo(double percent, double delayUs) {
        double[] in = mv.clone();
        int whole = (int) Math.floor(delayUs * RATE_MHZ);
        for (int lag = whole - 7; lag <= whole + 8; lag++) {
            double x = Math.PI * (lag - delayUs * RATE_MHZ);
            double tap = percent / 100 * (Math.abs(x) < 1e-9 ? 1 : Math.sin(x) / x) * Math.pow(Math.cos(x / 16), 2);
            for (int i = Math.max(0, lag); i < mv.length + Math.min(0, lag); i++) {
                mv[i] += tap * in[i - lag];
            }
        }
    }

    private List<String> diagnose() {
        diagnosis = Diagnosis.of(source.analyse(mv));
        return diagnosis.causes().stream().map(cause -> cause.suspect().name).toList();
    }

    private Diagnosis.Entry cause(String name) {
        return diagnosis.causes().stream()
                .filter(cause -> cause.suspect().name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"PAL,true", "NTSC,false", "SECAM,false"})
    void aCleanSignalHasNoCause(Standard standard, boolean testLines) {
        start(standard, testLines);
        assertThat(diagnose()).isEmpty();
        assertThat(diagnosis.doubt()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PAL,true,12,1.5,'',''",
        "PAL,false,-9,0.31,'',''",
        "NTSC,false,7,4.7,noise=30,noise",
        "PAL,false,-6,0.83,noise=30,noise",
        "PAL,true,15,0.62,bandwidth=2.5,bandwidth",
        "NTSC,false,-12,2.27,hum=40 noise=36,hum noise",
        "SECAM,false,10,12.4,coupling=2,tilt",
        "NTSC,false,8,-1.9,gain=0.667,double-termination",
        "PAL,false,28,2,'',''"
    })
    void anEchoIsFoundBesideOtherFaults(
            Standard standard, boolean testLines, double percent, double delayUs, String faults, String others) {
        start(standard, testLines);
        echo(percent, delayUs);
        spoil(faults);
        assertThat(diagnose()).containsExactlyInAnyOrderElementsOf(Tokens.split("echo " + others));
        assertThat(cause("echo").suspect().amount).isCloseTo(percent, within(1.5));
        assertThat(cause("echo").suspect().details.get("delay_us")).isCloseTo(delayUs, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "PAL,false,gain=2,missing-termination,200,1,sync_amplitude",
        "SECAM,false,gain=0.667,double-termination,66.7,1,sync_amplitude",
        "PAL,true,gain=0.85,gain,85,1,bar_amplitude",
        "PAL,false,gain=-1,inversion,-1,0,polarity",
        "PAL,false,bandwidth=2,bandwidth,2,0.3,burst_amplitude",
        "NTSC,false,ripple=30,hum,30,1,hum",
        "PAL,true,coupling=0.3,tilt,19.2,1.5,bar_tilt",
        "PAL,true,noise=31,noise,31,0.3,snr_weighted",
        "PAL,true,ceiling=640,non-linearity,60,30,luma_nonlinearity"
    })
    void oneFaultHasOneCause(
            Standard standard,
            boolean testLines,
            String fault,
            String name,
            double amount,
            double tolerance,
            String symptom) {
        start(standard, testLines);
        spoil(fault);
        assertThat(diagnose()).containsExactly(name);
        assertThat(cause(name).suspect().amount).isCloseTo(amount, within(tolerance));
        assertThat(cause(name).explains()).contains(symptom);
    }

    @Test
    void theGravestComesFirstAndAWrongLevelBeforeItsClipping() {
        start(Standard.PAL, true);
        spoil("gain=2 hum=16");
        assertThat(diagnose()).containsExactly("missing-termination", "clipping", "hum");
    }

    @Test
    void clockAndJitterAreToldApartAndTheRestIsUnexplained() {
        start(Standard.PAL, false);
        source.linePpm = -45;
        source.jitterUs = 0.05;
        source.syncUs = 5.1;
        mv = source.millivolts();
        echo(4, 3);
        assertThat(diagnose()).containsExactly("jitter", "echo", "clock");
        assertThat(cause("clock").suspect().amount).isCloseTo(-45, within(0.2));
        assertThat(cause("clock").explains()).containsExactly("line_frequency_error", "subcarrier_error");
        assertThat(cause("jitter").suspect().amount).isCloseTo(50 / Math.sqrt(2), within(2.0));
        assertThat(cause("echo").suspect().details.get("cable_m")).isCloseTo(297, within(5.0));
        assertThat(diagnosis.unexplained()).contains("sync_width");
    }
}
