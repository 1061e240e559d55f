package io.dotclock.transmission.internal.impair;

import io.dotclock.dsp.internal.Rounding;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Fault;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** A composite signal with faults, in the order in which a tape or a transmitter would add them. Other channels are not carried. */
public final class Impaired implements Signal {
    private static final double NOISE_BAND_MHZ = 5;
    private static final int BLOCK = 1 << 13;
    private static final int NOISE_TABLE_BITS = 16;

    private final Signal source;
    private final Map<Fault, Double> faults;
    private final SignalLayout layout;
    private final StandardParameters spec;
    private final double rateMhz;
    private final SampleStage last;
    private final short[][] input = new short[1][BLOCK];
    private final float[] block = new float[BLOCK];
    private final float[] noiseCodes = new float[1 << NOISE_TABLE_BITS];
    private final Random random;
    private int next = BLOCK;
    private long taken;
    private long given;
    private boolean ended;

    public Impaired(Signal source, Map<Fault, Double> faults, SignalLayout layout) {
        if (source.info().channels().size() > 1) {
            throw new BadInputException(Setting.FAULTS.mention() + " needs a composite signal alone; leave out "
                    + Setting.SEPARATE_YC.mention() + ", " + Setting.LOGIC_PINS.mention());
        }
        this.source = source;
        this.faults = Map.copyOf(faults);
        this.layout = layout;
        spec = StandardParameters.of(source.info().standard());
        rateMhz = source.info().rateHz().toDouble() / 1e6;
        random = new Random((long) amount(Fault.SEED, 1));
        SampleStage stage = new Distortions(this.faults, spec, rateMhz).after(this::take, layout.codesPerMv());
        last = faults.containsKey(Fault.JITTER)
                ? new JitterStage(
                        stage,
                        amount(Fault.JITTER, 0) * rateMhz / 1000,
                        layout.periodSamples(),
                        layout.zeroHSample() - Line.LEAD_US * rateMhz,
                        new Random(random.nextLong()))
                : stage;
        double noiseMv = faults.containsKey(Fault.NOISE)
                ? spec.levels().whiteMv()
                        / Math.pow(10, amount(Fault.NOISE, 0) / 20)
                        * Math.sqrt(Math.max(1, rateMhz / 2 / NOISE_BAND_MHZ))
                : 0;
        for (int i = 0; i < noiseCodes.length; i += 2) {
            noiseCodes[i] = (float) (noiseMv * layout.codesPerMv() * random.nextGaussian());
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
                into[at++] = i < got ? input[0][i] - (float) layout.blankingCode() : 0;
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
        return (float) (layout.blankingCode()
                + amount(Fault.HUM, 0) / 2 * layout.codesPerMv() * StrictMath.sin(2 * Math.PI * turns));
    }

    private double amount(Fault kind, double otherwise) {
        return faults.getOrDefault(kind, otherwise);
    }
}
