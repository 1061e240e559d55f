package io.dotclock.analysis.internal.cause;

import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Reading;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * What is wrong with a signal.
 *
 * @param causes the most important first
 * @param unexplained the failed measurements that no cause accounts for
 * @param doubt a sentence on what may have been missed, or empty
 */
public record Diagnosis(List<Entry> causes, List<String> unexplained, String doubt) {
    /** A cause, and the failed measurements that it has a part in. */
    public record Entry(Suspect suspect, List<String> explains) {}

    /** Of findings that have their final limits. */
    public static Diagnosis of(Findings findings) {
        Evidence evidence = new Evidence(findings);
        // Each looks only at what those before it leave over, so what is measured most directly comes first.
        findInversion(evidence);
        Echoes.find(evidence);
        Disturbances.findNoise(evidence);
        Disturbances.findHumAndTilt(evidence);
        Levels.findGain(evidence);
        Levels.findClipping(evidence);
        Losses.findResponse(evidence);
        Levels.findDistortion(evidence);
        Losses.findChromaFaults(evidence);
        Disturbances.findJitter(evidence);
        Disturbances.findClock(evidence);
        List<Reading> failures = findings.withStatus(Limit.Status.FAIL);
        String doubt = findings.link().doubt();
        return new Diagnosis(
                evidence.suspects.stream()
                        .sorted(Comparator.comparingDouble(suspect -> -suspect.gravity))
                        .map(suspect -> new Entry(
                                suspect,
                                names(
                                        failures,
                                        failure -> evidence.explaining(failure).contains(suspect))))
                        .toList(),
                names(failures, failure -> evidence.explaining(failure).isEmpty()),
                doubt.isEmpty() ? "" : "An echo may have been missed: " + doubt + ".");
    }

    private static void findInversion(Evidence evidence) {
        if (evidence.fails("polarity")) {
            evidence.suspects.add(new Suspect("inversion", -1, "sign", Double.POSITIVE_INFINITY)
                    .saying("The signal is upside down.")
                    .advising(
                            "Swap the two wires of a balanced link, or look for an inverting amplifier or probe setting.")
                    .is("polarity"));
        }
    }

    private static List<String> names(List<Reading> readings, Predicate<Reading> which) {
        return readings.stream()
                .filter(which)
                .map(reading -> reading.quantity().name())
                .toList();
    }
}
