package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.Link;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.link.ResponseSearch;
import io.dotclock.analysis.internal.link.SwayFit;
import io.dotclock.analysis.internal.link.Trace;
import io.dotclock.dsp.internal.LeastSquares;
import io.dotclock.signal.internal.ColourSystem;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.StandardParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers what a model of the link is fitted to: the sync of empty lines, a 2T pulse, and the level of blanking from line to line. */
final class LinkProbe {
    /** Eight fields or more. Over longer the mains would drift from its nominal frequency. */
    private static final int MAX_PORCHES = 2400;

    private static final double LEAD_US = 1;
    private static final int LINE_POINTS = 1024;
    private static final int PULSE_POINTS = 64;

    /** As far as the pulse's neighbours allow. */
    private static final double PULSE_SPAN_US = 3.7;

    /** More of sync than this, left over by the model, could hide an echo. */
    private static final double MAX_STRAY_SHARE = 0.03;

    private final double samplesPerUs;
    private final List<SwayFit.Porch> porches = new ArrayList<>();
    private boolean full;
    private long nextSample;
    private double integral;
    private double lastPicture;

    LinkProbe(double samplesPerUs) {
        this.samplesPerUs = samplesPerUs;
    }

    /** For every line in lock. */
    void add(Line line, CapturedLine capture) {
        boolean broken = line.firstSample != nextSample;
        full |= porches.size() >= (broken ? 2 * SwayFit.MIN_LINES : MAX_PORCHES);
        if (full) {
            return;
        }
        if (broken) {
            porches.clear();
        }
        int sign = Integer.signum(line.syncDepth);
        double level = sign * line.blankingLevel + (line.pulse == Pulse.SYNC ? capture.burst.level() : 0);
        if (line.pulse == Pulse.SYNC && !broken) {
            porches.add(new SwayFit.Porch(line.firstSample / samplesPerUs, level, integral, lastPicture));
        }
        double sum = 0;
        for (int i = 0; i < line.length; i++) {
            sum += sign * line.video[i];
        }
        integral += sum / samplesPerUs;
        lastPicture = sum / line.length - level;
        nextSample = line.endSample();
    }

    /** {@code pulseLine} has a 2T pulse. {@code pilot} is whether the receiver has seen a pilot tone on sync. */
    Link fit(List<LineAverage> blankLines, @Nullable Features pulseLine, LineAverage.Setting setting, boolean pilot) {
        Link.Sway sway = SwayFit.of(porches, setting.mvPerCode());
        List<CapturedLine> empty = EmptyLines.among(blankLines);
        if (empty.isEmpty()) {
            return new Link(null, sway, 1, "no line of the vertical interval is empty");
        }
        if (pilot) {
            return new Link(null, sway, 1, "a pilot tone rides on the sync");
        }
        ReferenceValues reference = setting.reference();
        double depthMv = setting.whiteMv() * reference.syncMv() / reference.whiteMv();
        double lineUs =
                empty.stream().mapToDouble(capture -> capture.lineUs).average().orElseThrow();
        double[] cancelling = setting.colour() ? burstCancelling(empty) : null;
        double[] mv = average(empty, cancelling, -LEAD_US, lineUs, LINE_POINTS, setting);
        boolean chromaStays =
                reference.colourSystem() == ColourSystem.SECAM || (setting.colour() && cancelling == null);
        double topMhz = Math.min(0.4 * setting.rateMhz(), chromaStays ? reference.subcarrierHz() / 1e6 - 1.2 : 4);
        double noise = EmptyLines.noiseDensity(mv, lineUs);
        Trace pulse = null;
        if (pulseLine != null) {
            List<CapturedLine> captures = pulseLine.line.thinned(64).captures();
            double fromUs = pulseLine.pulse2t().orElseThrow() - PULSE_SPAN_US / 2;
            pulse = Trace.of(
                    average(captures, null, fromUs, PULSE_SPAN_US, PULSE_POINTS, setting),
                    PULSE_SPAN_US,
                    Math.min(0.4 * setting.rateMhz(), 4),
                    noise * empty.size() / captures.size(),
                    0.003);
        }

        ResponseSearch.Result found = ResponseSearch.of(
                Trace.of(mv, lineUs, topMhz, noise, 0.0005), pulse, source(mv, lineUs, reference), depthMv);
        boolean fits = found.strayShare() < MAX_STRAY_SHARE;
        return new Link(
                found.response(),
                sway,
                found.response().echoes().stream().anyMatch(echo -> Math.abs(echo.delayUs()) > 3)
                        ? EmptyLines.stillShare(empty)
                        : 1,
                !fits
                        ? "sync has a shape that no echo or filter accounts for"
                        : found.undecided()
                                ? "in this noise one close to the edge looks like a filter; a second of signal tells more"
                                : "");
    }

    /** The steepest edges are those of the direct signal. */
    private static ResponseSearch.Source source(double[] mv, double lineUs, ReferenceValues reference) {
        double pointUs = lineUs / mv.length;
        // Nearly a whole number of cycles of any subcarrier.
        int reach = (int) Math.round(2e6 / reference.subcarrierHz() / pointUs);
        IntToDoubleFunction step = at -> IntStream.range(0, reach)
                        .mapToDouble(i -> mv[at + 1 + i] - mv[Math.floorMod(at - 1 - i, mv.length)])
                        .sum()
                / reach;
        Comparator<Integer> byStep = Comparator.comparingDouble(step::applyAsDouble);
        int start = IntStream.range(0, (int) (2 * LEAD_US / pointUs))
                .boxed()
                .min(byStep)
                .orElseThrow();
        int end = IntStream.range(start + reach, (int) (10 / pointUs))
                .boxed()
                .max(byStep)
                .orElseThrow();
        return new ResponseSearch.Source(
                -1.1 * step.applyAsDouble(start),
                start * pointUs,
                (end - start) * pointUs,
                reference.either(0.2, 0.14),
                StandardParameters.of(reference.standard()).pulse2tUs());
    }

    /** Weights, near 1, with which the lines' bursts add up to nothing; null if the bursts are too much alike for that. */
    private static double @Nullable [] burstCancelling(List<CapturedLine> captures) {
        LeastSquares fit = new LeastSquares(2);
        captures.forEach(capture -> fit.add(
                new double[] {capture.burst.wave().u(), capture.burst.wave().v(), 1}));
        double[] shares = fit.solve();
        double[] weights = captures.stream()
                .map(capture -> capture.burst.wave())
                .mapToDouble(wave -> 1 - shares[0] * wave.u() - shares[1] * wave.v())
                .toArray();
        return Arrays.stream(weights).average().orElseThrow() > 0.4 ? weights : null;
    }

    private static double[] average(
            List<CapturedLine> captures,
            double @Nullable [] weights,
            double fromUs,
            double spanUs,
            int points,
            LineAverage.Setting setting) {
        double[] mv = new double[points];
        double total =
                weights == null ? captures.size() : Arrays.stream(weights).sum();
        for (int k = 0; k < captures.size(); k++) {
            double gain = setting.mvPerCode() * (weights == null ? 1 : weights[k]) / total;
            for (int i = 0; i < points; i++) {
                mv[i] += gain * captures.get(k).at(fromUs + i * spanUs / points);
            }
        }
        return mv;
    }
}
