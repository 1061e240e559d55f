package io.dotclock.analysis;

import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Reading;
import java.util.OptionalDouble;

/** One result of an analysis. */
public final class Measurement {
    /** How a value stands to its limits. */
    public enum Status {
        PASS,
        /** Within them, but only just. */
        CAUTION,
        FAIL,
        NOT_MEASURED
    }

    private final Reading reading;

    Measurement(Reading reading) {
        this.reading = reading;
    }

    /** As in {@code sync_amplitude}. */
    public String name() {
        return reading.quantity().name();
    }

    /** As in {@code mV}. */
    public String unit() {
        return reading.quantity().unit();
    }

    /** Empty if it could not be measured. */
    public OptionalDouble value() {
        return reading.value() == null ? OptionalDouble.empty() : OptionalDouble.of(reading.value());
    }

    public Status status() {
        Limit.Status status = reading.status();
        return status == null ? Status.NOT_MEASURED : Status.valueOf(status.name());
    }

    /** The least value that does not fail. It may be infinite. */
    public double min() {
        return reading.limit().failBelow();
    }

    /** The greatest value that does not fail. It may be infinite. */
    public double max() {
        return reading.limit().failAbove();
    }

    /** Why it was not measured; otherwise where or how it was, or nothing. */
    public String remark() {
        return reading.remark();
    }
}
