package io.dotclock.analysis.internal.impair;

import io.dotclock.dsp.internal.Rounding;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Spec;
import io.dotclock.signal.internal.receive.LineSurvey;
import io.dotclock.signal.internal.receive.Reception;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** A composite signal with faults, in the order in which a tape or a transmitter would add them. Other channels are not carried. */
public final class Impaired implements Signal {
    private static final double DEFAULT_ECHO_NS = 1000;
    private static final double NOISE_BAND_MHZ = 5;
    private static final int BLOCK = 1 << 13;
    private static final int NOISE_TABLE_BITS = 16;

    /**
     * Where the signal lies in its samples.
     *
     * @param codesPerMv negative if it is inverted
     * @param zeroHSample any 0H
     */
    public record Layout(double blankingCode, double codesPerMv, double periodSamples, double zeroHSample) {
        /** That of a generator's signal. */
        public static Layout standard(SignalInfo info) {
            return new Layout(
                    0,
                    Scale.CODES_PER_VOLT / 1000.0,
                    info.rateHz().toDouble() / info.standard().lineRateHz().toDouble(),
                    0);
        }

        /** That of a recording, which may have been resampled by a factor. */
        public static Layout of(Reception reception, double resampling) {
            LineSurvey lines = reception.lines();
            return new Layout(
                    lines.sign() * lines.blanking(),
                    lines.sign()
                            * lines.depth()
                            * lines.depthCorrection()
                            / reception.levels().syncMv(),
                    resampling * lines.periodSamples(),
                    resampling * lines.firstZeroH());
        }
    }

    private final Signal source;
    private final Map<Fault, Double> faults;
    private final Layout layout;
    private final Spec spec;
    private final double rateMhz;
    private final Stage last;
    private final short[][] input = new short[1][BLOCK];
    private final float[] block = new float[BLOCK];
    private final float[] noiseCodes = new float[1 << NOISE_TABLE_BITS];
    private final Random random;
    private int next = BLOCK;
    private long taken;
    private long given;
    private boolean ended;

    public Impaired(Signal source, Map<Fault, Double> faults, Layout layout) {
        if (source.info().channels().size() > 1) {
            throw new BadInputException(
                    "--impair needs a composite signal alone; leave out --yc, --csyn and --sync-jdg");
        }
        this.source = source;
        this.faults = Map.copyOf(faults);
        this.layout = layout;
        spec = Spec.of(source.info().standard());
        rateMhz = source.info().rateHz().toDouble() / 1e6;
        random = new Random((long) amount(Fault.SEED, 1));
        Stage stage = this::take;
        stage = has(Fault.DIFFERENTIAL_GAIN, Fault.DIFFERENTIAL_PHASE) ? nonLinear(stage) : stage;
        stage = has(
                        Fault.ECHO,
                        Fault.BANDWIDTH,
                        Fault.LUMA_BANDWIDTH,
                        Fault.CHROMA_BANDWIDTH,
                        Fault.CHROMA_GAIN,
                        Fault.CHROMA_DELAY)
                ? linear(stage)
                : stage;
        last = has(Fault.JITTER)
                ? new JitterStage(
                        stage,
                        amount(Fault.JITTER, 0) * rateMhz / 1000,
                        layout.periodSamples,
                        layout.zeroHSample - Line.LEAD_US * rateMhz,
                        new Random(random.nextLong()))
                : stage;
        double noiseMv = has(Fault.NOISE)
                ? spec.levels().whiteMv()
                        / Math.pow(10, amount(Fault.NOISE, 0) / 20)
                        * Math.sqrt(Math.max(1, rateMhz / 2 / NOISE_BAND_MHZ))
                : 0;
        for (int i = 0; i < noiseCodes.length; i += 2) {
            noiseCodes[i] = (float) (noiseMv * layout.codesPerMv * random.nextGaussian());
            noiseCodes[i + 1] = -noiseCodes[i];
        }
    }

    @Override
    public SignalInfo info() {
        return source.info();
    }

    @Override
    public int read(short[][] channels, int count) {
        int done = 0;
        for (; done < count; done++, given++) {
            if (next == BLOCK) {
                makeBlock();
            }
            if (ended && given == taken) {
                break;
            }
            channels[0][done] = (short) Rounding.lowBits(block[next++], Short.SIZE);
        }
        return done;
    }

    private void take(float[] into, int from) {
        for (int at = from; at < into.length; ) {
            int wanted = Math.min(BLOCK, into.length - at);
            int got = ended ? 0 : source.read(input, wanted);
            ended |= got < wanted;
            taken += got;
            for (int i = 0; i < wanted; i++) {
                into[at++] = i < got ? input[0][i] - (float) layout.blankingCode : 0;
            }
        }
    }

    private void makeBlock() {
        last.fill(block, 0);
        SplittableRandom dice = new SplittableRandom(random.nextLong());
        // Within a block, hum is as good as a straight line.
        float level = humAndBlanking(given);
        float slope = (humAndBlanking(given + BLOCK) - level) / BLOCK;
        for (int i = 0; i < BLOCK; i++) {
            block[i] += level + slope * i + noiseCodes[dice.nextInt() >>> (32 - NOISE_TABLE_BITS)];
        }
        for (int i = 0; i < BLOCK; i++) {
            block[i] = Rounding.prepared(Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, block[i])));
        }
        next = 0;
    }

    private float humAndBlanking(long sample) {
        double turns = (spec.lines() == 625 ? 50 : 60) * (sample / rateMhz / 1e6);
        return (float) (layout.blankingCode
                + amount(Fault.HUM, 0) / 2 * layout.codesPerMv * StrictMath.sin(2 * Math.PI * turns));
    }

    /** The chroma is scaled and turned by the luma under it. */
    private Stage nonLinear(Stage stage) {
        double topCodes = (spec.lines() == 625 ? 1 : 0.9) * spec.levels().whiteMv() * layout.codesPerMv;
        float gainPerCode = (float) (amount(Fault.DIFFERENTIAL_GAIN, 0) / 100 / topCodes);
        float radiansPerCode = (float) (Math.toRadians(amount(Fault.DIFFERENTIAL_PHASE, 0)) / topCodes);
        List<FilterStage.Response> filters =
                List.of(mhz -> new double[] {1 - chromaShare(mhz), 0}, mhz -> new double[] {chromaShare(mhz), 0}, mhz ->
                        new double[] {0, chromaShare(mhz)});
        return new FilterStage(stage, rateMhz, 5, filters, (outputs, i) -> {
            // A rotation by way of the half angle's tangent, which is close enough to exact and needs no sine.
            float half = radiansPerCode * outputs[0][i] / 2;
            float tangent = half * (1 + half * half * (1 / 3f + half * half / 6));
            float turned =
                    ((1 - tangent * tangent) * outputs[1][i] + 2 * tangent * outputs[2][i]) / (1 + tangent * tangent);
            return outputs[0][i] + (1 + gainPerCode * outputs[0][i]) * turned;
        });
    }

    private Stage linear(Stage stage) {
        double echoUs = amount(Fault.ECHO_DELAY, DEFAULT_ECHO_NS) / 1000;
        FilterStage.Response response = mhz -> {
            double offsetMhz = mhz - spec.subcarrierHz().toDouble() / 1e6;
            double chroma = chromaShare(mhz)
                    * (1 + amount(Fault.CHROMA_GAIN, 0) / 100)
                    * Math.pow(
                            2,
                            -0.5 * Math.pow(offsetMhz / amount(Fault.CHROMA_BANDWIDTH, Double.POSITIVE_INFINITY), 2));
            double lag = -2 * Math.PI * offsetMhz * amount(Fault.CHROMA_DELAY, 0) / 1000;
            double real = (1 - chromaShare(mhz)) * rollOff(mhz, Fault.LUMA_BANDWIDTH) + chroma * Math.cos(lag);
            double imaginary = chroma * Math.sin(lag);
            double echoReal = 1 + amount(Fault.ECHO, 0) / 100 * Math.cos(2 * Math.PI * mhz * echoUs);
            double echoImaginary = -amount(Fault.ECHO, 0) / 100 * Math.sin(2 * Math.PI * mhz * echoUs);
            double gain = rollOff(mhz, Fault.BANDWIDTH);
            return new double[] {
                gain * (real * echoReal - imaginary * echoImaginary),
                gain * (real * echoImaginary + imaginary * echoReal)
            };
        };
        return new FilterStage(stage, rateMhz, 8 + Math.abs(echoUs), List.of(response), (outputs, i) -> outputs[0][i]);
    }

    private double rollOff(double mhz, Fault bandwidth) {
        return 1 / Math.sqrt(1 + Math.pow(mhz / amount(bandwidth, Double.POSITIVE_INFINITY), 8));
    }

    /** 1 within 0.7 MHz of the subcarrier, and 0 from 1.6 MHz. */
    private double chromaShare(double mhz) {
        double beyond = (Math.abs(mhz - spec.subcarrierHz().toDouble() / 1e6) - 0.7) / 0.9;
        return (1 + Math.cos(Math.PI * Math.max(0, Math.min(1, beyond)))) / 2;
    }

    private boolean has(Fault... kinds) {
        return Arrays.stream(kinds).anyMatch(faults::containsKey);
    }

    private double amount(Fault kind, double otherwise) {
        return faults.getOrDefault(kind, otherwise);
    }
}
