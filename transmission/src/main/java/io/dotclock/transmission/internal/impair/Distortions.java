package io.dotclock.transmission.internal.impair;

import io.dotclock.signal.Fault;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Designs the stages for the faults that filter a signal. */
final class Distortions {
    private static final double DEFAULT_ECHO_NS = 1000;
    private static final Set<Fault> LINEAR = EnumSet.of(
            Fault.ECHO,
            Fault.BANDWIDTH,
            Fault.LUMA_BANDWIDTH,
            Fault.CHROMA_BANDWIDTH,
            Fault.CHROMA_GAIN,
            Fault.CHROMA_DELAY);

    private final Map<Fault, Double> faults;
    private final StandardParameters spec;
    private final double rateMhz;

    Distortions(Map<Fault, Double> faults, StandardParameters spec, double rateMhz) {
        this.faults = faults;
        this.spec = spec;
        this.rateMhz = rateMhz;
    }

    /** Adds only the stages that are needed. */
    SampleStage after(SampleStage source, double codesPerMv) {
        SampleStage stage = faults.containsKey(Fault.DIFFERENTIAL_GAIN) || faults.containsKey(Fault.DIFFERENTIAL_PHASE)
                ? nonLinear(source, codesPerMv)
                : source;
        return Collections.disjoint(LINEAR, faults.keySet()) ? stage : linear(stage);
    }

    /** The chroma is scaled and turned by the luma under it. */
    private SampleStage nonLinear(SampleStage stage, double codesPerMv) {
        double topCodes = (spec.lines() == 625 ? 1 : 0.9) * spec.levels().whiteMv() * codesPerMv;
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

    private SampleStage linear(SampleStage stage) {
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

    private double amount(Fault kind, double otherwise) {
        return faults.getOrDefault(kind, otherwise);
    }
}
