package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.StandardParameters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the standard of a stretch of samples, from its sync and then from its burst. */
public final class FormatSurvey {
    /**
     * What is believed of a signal before it is measured.
     *
     * @param insisted whether the standard holds even against the burst; the number of lines must still agree
     */
    public record Hints(
            @Nullable Standard standard,
            boolean insisted,
            @Nullable Ratio rateHz) {}

    private FormatSurvey() {}

    /** Empty if the samples hold no whole stretch of lines with a field sync. Chroma may be on a second channel. */
    public static Optional<DetectedFormat> survey(short[][] channels, int length, Hints hints) {
        return SyncSurvey.of(channels[0], length).map(lines -> {
            DetectedFormat found = identify(lines, channels, length, hints);
            // Fields of a length between the two systems' belong to the one whose colour they have.
            boolean between = Math.abs(lines.fieldHalfLines() - lines.linesPerFrame()) > 16;
            return found.colour() || !between
                    ? found
                    : Optional.of(identify(
                                    lines.withLinesPerFrame(625 + 525 - lines.linesPerFrame()),
                                    channels,
                                    length,
                                    hints))
                            .filter(DetectedFormat::colour)
                            .orElse(found);
        });
    }

    /** The same for a capture of a few lines or more, which needs a rate among the hints. */
    public static Optional<DetectedFormat> surveyFragment(short[][] channels, int length, Hints hints) {
        return Optional.ofNullable(hints.rateHz())
                .filter(rateHz -> rateHz.compareTo(Rates.MIN_PICTURE_HZ) >= 0 && length < rateHz.toDouble() / 40)
                .flatMap(rateHz -> SyncSurvey.ofFragment(channels[0], length, rateHz.toDouble()))
                .map(lines -> identify(lines, channels, length, hints));
    }

    /** For samples whose sync has been surveyed already. */
    public static DetectedFormat identify(SyncEstimate lines, short[][] channels, int length, Hints hints) {
        Standard hinted = hints.standard() != null
                        && StandardParameters.of(hints.standard()).lines() == lines.linesPerFrame()
                ? hints.standard()
                : null;
        Standard usual = hinted != null ? hinted : lines.linesPerFrame() == 625 ? Standard.PAL : Standard.NTSC;
        DetectedFormat plain = new DetectedFormat(
                usual,
                false,
                Subcarrier.nominal(StandardParameters.of(usual)),
                StandardParameters.of(usual).levels(),
                lines);
        boolean insisted = hinted != null && hints.insisted();

        List<ColourSystemCandidate> candidates = new ArrayList<>();
        for (Standard standard : Standard.values()) {
            StandardParameters spec = StandardParameters.of(standard);
            if (standard != Standard.SECAM
                    && (insisted
                            ? standard == hinted
                            : spec.lines() == lines.linesPerFrame() && standard != Standard.NTSC_J)) {
                double rateHz = hints.rateHz() != null && plain.agreesWith(hints.rateHz())
                        ? hints.rateHz().toDouble()
                        : plain.impliedRateHz();
                candidates.add(new ColourSystemCandidate(lines.fragment(), standard, Subcarrier.nominal(spec)));
                candidates.add(new ColourSystemCandidate(
                        lines.fragment(),
                        standard,
                        new Subcarrier(false, spec.subcarrierHz().toDouble() / rateHz)));
            }
        }
        BlackGauge black = new BlackGauge();
        PorchGauge porch = new PorchGauge();
        SecamLock secam = new SecamLock(plain);
        boolean maybeSecam = insisted ? hinted == Standard.SECAM : lines.linesPerFrame() == 625;
        new SyncLock(plain, channels.length).run(channels, length, line -> {
            candidates.forEach(candidate -> candidate.add(line));
            black.add(line);
            porch.add(line);
            if (maybeSecam) {
                secam.update(line);
            }
        });
        if (secam.found(lines.fragment()).isPresent()) {
            return new DetectedFormat(
                    Standard.SECAM, true, secam.found(lines.fragment()).orElseThrow(), plain.levels(), lines);
        } else if (candidates.isEmpty()) {
            return plain;
        }

        // On a steady signal both kinds of subcarrier fit. Following the lines is the safer, but for a console's lines
        // of another length.
        boolean interlaced = plain.frame().interlaced();
        boolean console = !interlaced
                && hints.rateHz() != null
                && Math.abs(hints.rateHz().toDouble() / plain.impliedRateHz() - 1) > 7e-4;
        ColourSystemCandidate best = Collections.max(
                candidates,
                Comparator.comparingDouble(
                        candidate -> candidate.score() * (candidate.followsLines() != console ? 1.03 : 1)));
        if (best.score() == 0) {
            return new DetectedFormat(
                    usual, false, plain.subcarrier(), plain.levels(), lines.withWhitePorch(porch.whitePorchShare()));
        }
        boolean japanese =
                !insisted && best.standard == Standard.NTSC && (hinted == Standard.NTSC_J || black.reachesBlanking());
        Standard standard = japanese ? Standard.NTSC_J : best.standard;
        // PAL-M's set-up is optional, and equipment that leaves it out uses the levels of 625-line PAL.
        Standard forLevels = standard == Standard.PAL_M && black.reachesBlanking() ? Standard.PAL : standard;
        return new DetectedFormat(
                standard,
                true,
                best.subcarrier(interlaced),
                StandardParameters.of(forLevels).levels(),
                lines,
                best.burstSyncDepths(),
                Origin.UNKNOWN);
    }
}
