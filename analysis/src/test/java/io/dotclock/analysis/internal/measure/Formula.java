package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Provenance;
import io.dotclock.dsp.Ratio;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A composite signal written out as arithmetic, with faults that are known exactly. It shares nothing with the generator or with the
 * product's impairments. Line 17 has a bar and two pulses, line 18 a modulated staircase, and the picture is grey.
 */
final class Formula {
    final Figures figures;
    private final Standard standard;
    double rateHz = 20e6;
    int fields = 8;
    double gain = 1;
    double linePpm;
    double subcarrierErrorHz = Double.NaN;
    double schDegrees;
    double syncUs = 4.7;
    double riseUs = 0.2;
    double burstDelayUs;
    double swingDegrees = 45;
    double tilt;
    double echo;
    double echoUs = 1;
    double chromaGain = 1;
    double chromaDelayUs;
    double topRiserLoss;
    double differentialGain;
    double differentialDegrees;
    double noiseMv;
    double humMv;
    double jitterUs;
    boolean equalisingPulses = true;
    boolean bruch = true;
    boolean testLines = true;

    /** The three levels of chroma as shares of their proper size, their top one's phase, and the luma that it adds. Null for no such line. */
    double[] chromaSteps;

    double topChromaDegrees;
    double intermodulationMv;

    Formula(Standard standard) {
        this.standard = standard;
        figures = Figures.of(standard);
    }

    Findings analyse() {
        return analyse(millivolts());
    }

    /** Without the noise. */
    double[] millivolts() {
        return IntStream.range(0, (int) (fields * figures.lines() / 2.0 * figures.lineUs() * rateHz / 1e6))
                .parallel()
                .mapToDouble(i -> millivolts(i / rateHz * 1e6))
                .toArray();
    }

    /** Adds the noise, and clips as a converter would. */
    Findings analyse(double[] mv) {
        Random random = new Random(3);
        short[] samples = new short[mv.length];
        for (int i = 0; i < samples.length; i++) {
            long noise = noiseMv > 0 ? Math.round(32.768 * noiseMv * random.nextGaussian()) : 0;
            samples[i] = (short) Math.max(-32_768, Math.min(32_767, Math.round(32.768 * mv[i]) + noise));
        }
        SignalInfo info =
                new SignalInfo(standard, Ratio.of((long) rateHz), List.of(Channel.COMPOSITE), List.of(Scale.STANDARD));
        SignalMeter meter = new SignalMeter(info, new Provenance(false, false, true, Short.MIN_VALUE, Short.MAX_VALUE));
        meter.write(new short[][] {samples}, samples.length);
        Receiver receiver = new Receiver(info, null, List.of(meter.lines()));
        receiver.write(new short[][] {samples}, samples.length);
        try {
            receiver.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return meter.findings().orElseThrow();
    }

    private double millivolts(double us) {
        return gain * (clean(us) + (echo == 0 ? 0 : echo * clean(us - echoUs)))
                + humMv / 2 * Math.sin(2 * Math.PI * 50e-6 * us);
    }

    private double clean(double us) {
        double lineUs = figures.lineUs() / (1 + linePpm / 1e6);
        int index = (int) Math.floor((us + 0.8) / lineUs);
        int line = Math.floorMod(index, figures.lines()) + 1;
        double moved = jitterUs * Math.sin(index);
        double t = us - index * lineUs - moved;
        double hz = Double.isNaN(subcarrierErrorHz)
                ? figures.subcarrierHz() * (1 + linePpm / 1e6)
                : figures.subcarrierHz() + subcarrierErrorHz;
        double angle = 2 * Math.PI * hz * (us - moved) / 1e6 + Math.toRadians(schDegrees);
        int vSign = figures.vSign(index + 1);
        double first = pulseUs(2 * (line - 1));
        double second = pulseUs(2 * (line - 1) + 1);
        double mv = -figures.syncMv() * (box(t, 0, first, riseUs) + box(t, lineUs / 2, lineUs / 2 + second, riseUs));
        if (first != syncUs) {
            return mv;
        }
        boolean blanked =
                figures.pal() && bruch && vSign < 0 && (line == 6 || line == 310 || line == 319 || line == 622);
        double burstUs = figures.burstStartUs() + burstDelayUs;
        if (!blanked && !(figures.pal() && line == 623)) {
            mv += figures.burstMv()
                    / 2
                    * box(t, burstUs, burstUs + figures.burstCycles() * 1e6 / hz, 0.3)
                    * Math.sin(angle + Math.toRadians(figures.pal() ? 180 - vSign * swingDegrees : 180));
        }
        boolean picture = second == 0 && (line % (figures.lines() / 2 + 1)) > 23;
        if (line == 19 && chromaSteps != null) {
            return mv + threeLevels(t, angle);
        }
        return mv
                + (line == 17 && testLines
                        ? pulses(t, angle)
                        : line == 18 && testLines
                                ? staircase(t, angle)
                                : picture ? 300 * box(t, figures.pictureStartUs(), lineUs - 1.5, 0.3) : 0);
    }

    private double pulses(double t, double angle) {
        boolean is625 = figures.lines() == 625;
        double widthUs = is625 ? 2 : 1.57;
        return 700 * box(t, 12, 22, 0.2) * (1 + tilt * (t - 17) / 8)
                + 700 * squared(t - 26, is625 ? 0.2 : 0.25)
                + 350 * squared(t - 33, widthUs)
                + 350 * chromaGain * squared(t - 33 - chromaDelayUs, widthUs) * Math.sin(angle + 1);
    }

    private double staircase(double t, double angle) {
        double treads = IntStream.range(0, 5)
                .mapToDouble(riser -> box(t, 40 + 4 * riser, 62, 0.3))
                .sum();
        return 140 * (treads - topRiserLoss * box(t, 56, 62, 0.3))
                + 140
                        * box(t, 30, 60, 0.6)
                        * (1 + differentialGain * treads / 5)
                        * Math.sin(angle + Math.toRadians(differentialDegrees * treads / 5));
    }

    private double threeLevels(double t, double angle) {
        boolean is625 = figures.lines() == 625;
        double[] us = is625 ? new double[] {14, 18, 22, 28} : new double[] {45.7, 49.7, 53.6, 59.6};
        double[] peakMv = is625 ? new double[] {70, 210, 350} : new double[] {71.4, 142.9, 285.7};
        return 350 * box(t, 12, 61.6, 0.25)
                + intermodulationMv * box(t, us[2], us[3], 0.4)
                + IntStream.range(0, 3)
                        .mapToDouble(i -> chromaSteps[i]
                                * peakMv[i]
                                * box(t, us[i], us[i + 1], 0.4)
                                * Math.sin(angle + (i == 2 ? Math.toRadians(topChromaDegrees) : 0)))
                        .sum();
    }

    /** The pulse that starts a half line, counted from 0 in the frame. */
    private double pulseUs(int halfLine) {
        int count = figures.lines() == 625 ? 5 : 6;
        int inField = Math.floorMod(halfLine + (count == 5 ? 5 : 0), figures.lines());
        if (inField >= count && inField < 2 * count) {
            return figures.lineUs() / 2 - 4.7;
        }
        return inField < 3 * count && equalisingPulses ? (count == 5 ? 2.35 : 2.3) : halfLine % 2 == 0 ? syncUs : 0;
    }

    private static double squared(double t, double widthUs) {
        return Math.abs(t) < widthUs ? Math.pow(Math.cos(Math.PI * t / 2 / widthUs), 2) : 0;
    }

    private static double box(double t, double fromUs, double toUs, double riseUs) {
        return edge(t - fromUs, riseUs) - edge(t - toUs, riseUs);
    }

    private static double edge(double t, double riseUs) {
        double x = t * 0.590334 / riseUs;
        return x <= -0.5 ? 0 : x >= 0.5 ? 1 : 0.5 + 0.5 * Math.sin(Math.PI * x);
    }
}
