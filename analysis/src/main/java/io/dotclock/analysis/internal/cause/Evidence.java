package io.dotclock.analysis.internal.cause;

import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Link;
import io.dotclock.analysis.internal.findings.Reading;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import io.dotclock.dsp.internal.Phasor;
import io.dotclock.signal.internal.ColourSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The findings by name, and the faults that have been found in them so far. What was not measured is NaN, and so passes no comparison. */
final class Evidence {
    final ReferenceValues reference;
    final Link link;
    final List<Suspect> suspects = new ArrayList<>();
    private final Findings findings;

    Evidence(Findings findings) {
        this.findings = findings;
        reference = findings.reference();
        link = findings.link();
    }

    double value(String name) {
        return readings(name)
                .map(Reading::value)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** {@code names} is a regular expression, here and below. */
    boolean fails(String names) {
        return readings(names).anyMatch(reading -> reading.status() == Limit.Status.FAIL);
    }

    boolean failsOrNearly(String names) {
        return fails(names) || readings(names).anyMatch(reading -> reading.status() == Limit.Status.CAUTION);
    }

    /** Whether any fails by more than the faults found so far could make it. */
    boolean isUnexplained(String names) {
        return readings(names)
                .anyMatch(reading -> reading.status() == Limit.Status.FAIL
                        && explaining(reading).isEmpty());
    }

    /** How far the faults found so far could move a measurement together. */
    double reach(String name) {
        return suspects.stream().mapToDouble(suspect -> suspect.reach(name)).sum();
    }

    /** For a failure: none if all together fall short of it, and else those that have a real part in it. */
    List<Suspect> explaining(Reading failure) {
        String name = failure.quantity().name();
        double value = Objects.requireNonNull(failure.value());
        double beyond = Math.max(
                failure.limit().failBelow() - value, value - failure.limit().failAbove());
        double span = failure.limit().failAbove() - failure.limit().failBelow();
        double error = Double.isFinite(span) ? beyond + span / 2 : Math.abs(value);
        // The source may have used up half of its tolerance itself.
        double needed = Double.isFinite(span) ? beyond + span / 4 : beyond;
        double greatest = suspects.stream()
                .mapToDouble(suspect -> suspect.reach(name))
                .max()
                .orElse(0);
        return reach(name) < needed
                ? List.of()
                : suspects.stream()
                        .filter(suspect ->
                                suspect.reach(name) > 0 && suspect.reach(name) >= Math.min(greatest, error / 2))
                        .toList();
    }

    /** The direct signal's sync against the standard's; 1 if levels are referred to sync. */
    double gain() {
        double gain = value("sync_amplitude") / reference.syncMv() * directShare();
        return Double.isNaN(gain) ? 1 : gain;
    }

    double directShare() {
        return link.response() == null ? 1 : link.response().directShare();
    }

    /** The gain at the subcarrier against that of sync, with the echoes taken out. */
    double subcarrierGain() {
        if (reference.colourSystem() == ColourSystem.SECAM) {
            return (value("secam_red_amplitude") / 215 / echoGain(4.40625, 2.5, 3.4)
                            + value("secam_blue_amplitude") / 167 / echoGain(4.25, 2.5, 3.4))
                    / 2
                    / gain();
        }
        double mhz = reference.subcarrierHz() / 1e6;
        return value("burst_sync_ratio")
                / 100
                * reference.syncMv()
                / reference.burstMv()
                / directShare()
                / echoGain(mhz, reference.burstCycles() / mhz / 2, 1.3);
    }

    /** What the echoes do to a packet that is measured under a window, whose middle lies so long after the packet's start. */
    double echoGain(double mhz, double middleUs, double windowUs) {
        return link.echoes().stream()
                .map(echo -> Phasor.ofTurns(-mhz * echo.delayUs())
                        .times(echo.share()
                                * Math.max(0, Math.min(1, (middleUs - Math.abs(echo.delayUs())) / windowUs + 0.5))))
                .reduce(new Phasor(1, 0), Phasor::plus)
                .amplitude();
    }

    /** By how many dB {@link #echoGain} may be wrong, since a small error in a delay turns the phase far. */
    double echoDoubtDb() {
        return 5
                * link.echoes().stream()
                        .filter(echo -> Math.abs(echo.delayUs()) < 4)
                        .mapToDouble(echo -> Math.abs(echo.share()))
                        .sum();
    }

    double rateMhz() {
        return findings.rateHz().toDouble() / 1e6;
    }

    /** Over how many the test lines were averaged. Of lines in the picture only two are kept. */
    double frames() {
        boolean inPicture = findings.found().values().stream()
                .filter(place -> place.startsWith("line "))
                .mapToInt(place -> Integer.parseInt(place.substring("line ".length())) % (reference.lines() / 2 + 1))
                .anyMatch(line -> line > 26);
        return Math.max(1, Math.min(inPicture ? 2 : 24, findings.seconds() * reference.either(25, 30)));
    }

    boolean has(TestSignal signal) {
        return findings.found().containsKey(signal);
    }

    static double decibels(double gain) {
        return 20 * Math.log10(gain);
    }

    private Stream<Reading> readings(String names) {
        Pattern pattern = Pattern.compile(names);
        return findings.measurements().stream()
                .filter(reading -> pattern.matcher(reading.quantity().name()).matches());
    }
}
