package io.dotclock.signal.internal.lock;

import io.dotclock.dsp.internal.ToneFit;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Pulse;
import io.dotclock.signal.internal.SecamLine;
import java.util.Optional;

/**
 * Tells SECAM's red lines from its blue ones, by the frequencies on their back porches or else by field identification, and follows
 * those frequencies. All are counted as if the lines came at their proper rate.
 */
public final class SecamLock implements ColourLock {
    private static final double LINE_US = 64;
    private static final double MIDDLE_HZ = (SecamLine.RED.restHz + SecamLine.BLUE.restHz) / 2;
    private static final double APART_HZ = SecamLine.RED.restHz - SecamLine.BLUE.restHz;

    /** In sync depths: a seventh of the weakest that is sent. */
    private static final double MIN_AMPLITUDE = 0.04;

    private static final int AVERAGED_LINES = 256;
    private static final int MIN_SAMPLES_PER_LINE = 670;

    /** Field identification holds the colour on for two fields. */
    private static final int IDENT_HOLD_LINES = 640;

    /** How far the whole band is out of place, as a tape's can be. */
    private double offsetHz;

    /** The same for the red lines' rest against the blue ones'. */
    private double spreadHz;

    private int vSign = 1;
    private double confidence;
    private double lastHz = Double.NaN;
    private double lastStepHz;

    /** Near 1 if the porch's frequency goes up and down by turns, and near 0 if not. */
    private double alternation;

    private boolean porchIdentifies;
    private int porches;
    private int tones;
    private int identRun;
    private int identHold;
    private double periodSamples = 1;
    private boolean onPicture;
    private int colouredLines;
    private int pictureLines;
    /** Of the tones that were found. A burst that a tape has drawn out over the porch still dies away, and SECAM's subcarrier does not. */
    private double amplitudeSum;

    private double fallSum;

    public SecamLock(DetectedFormat detected) {
        if (detected.colour()) {
            offsetHz = detected.subcarrier().cycles() * 1e6 / LINE_US - MIDDLE_HZ;
            alternation = 1;
            porchIdentifies = true;
            porches = 8;
            tones = AVERAGED_LINES / 2;
        }
    }

    /** What it has found of the subcarrier, if that was SECAM's for a good part of the picture. */
    Optional<Subcarrier> found(boolean fragment) {
        return colouredLines > Math.max(fragment ? 0 : 40, pictureLines / 3) && fallSum <= 0.15 * amplitudeSum
                ? Optional.of(new Subcarrier(true, (MIDDLE_HZ + offsetHz) * LINE_US / 1e6))
                : Optional.empty();
    }

    @Override
    public void update(Line line) {
        vSign = -vSign;
        identHold = Math.max(0, identHold - 1);
        periodSamples = line.periodSamples;
        onPicture = line.kind().hasPicture();
        boolean usable = line.locked
                && line.pulse == Pulse.SYNC
                && line.length > 0.9 * line.periodSamples
                && periodSamples > MIN_SAMPLES_PER_LINE;
        if (usable && onPicture) {
            followPorch(tone(line, 6.3, 9.9, MIDDLE_HZ + offsetHz));
            pictureLines++;
            colouredLines += hasColour() ? 1 : 0;
            return;
        }
        lastHz = Double.NaN;
        if (usable && SecamLine.isIdentLine(line.frame.dataLine(line.number))) {
            followIdent(line);
        }
    }

    @Override
    public ColourReference reference() {
        double restHz = SecamLine.of(vSign).restHz + offsetHz + vSign * spreadHz / 2;
        return new ColourReference(0, restHz * LINE_US / 1e6 / periodSamples, vSign, onPicture && hasColour() ? 1 : 0);
    }

    private boolean hasColour() {
        return porchIdentifies || identHold > 0;
    }

    /** {@code hz} is NaN for a bare porch. */
    private void followPorch(double hz) {
        double stepHz = hz - lastHz;
        if (Double.isNaN(hz) || !Double.isNaN(stepHz + lastStepHz)) {
            porches = Math.min(32, porches + 1);
            boolean alternates =
                    stepHz * lastStepHz < 0 && Math.abs(Math.abs(stepHz - lastStepHz) / (2 * APART_HZ) - 1) < 0.6;
            alternation += ((alternates ? 1 : 0) - alternation) / porches;
            // Noise must not make the colour come and go.
            porchIdentifies = alternation > (porchIdentifies ? 0.02 : porches > 16 ? 0.12 : 0.3) && porches > 3;
        }
        if (!Double.isNaN(stepHz)) {
            vote(stepHz / APART_HZ);
            tones = Math.min(AVERAGED_LINES, tones + 1);
            offsetHz += ((hz + lastHz) / 2 - MIDDLE_HZ - offsetHz) / tones;
            spreadHz += (vSign * stepHz - APART_HZ - spreadHz) / AVERAGED_LINES;
        } else if (!Double.isNaN(hz) && confidence == 0 && hasColour()) {
            vote(2 * (hz - MIDDLE_HZ - offsetHz) / APART_HZ);
        }
        lastHz = hz;
        lastStepHz = stepHz;
    }

    private void followIdent(Line line) {
        double redHz = tone(line, 40, 44, SecamLine.RED.identHz + offsetHz);
        double blueHz = tone(line, 40, 44, SecamLine.BLUE.identHz + offsetHz);
        int sign = Double.isNaN(redHz) == Double.isNaN(blueHz) ? 0 : Double.isNaN(redHz) ? -1 : 1;
        // Teletext may look like one such line, but not like several that take turns.
        identRun = sign != 0 && sign * identRun <= 0 ? sign * (Math.abs(identRun) + 1) : sign;
        if (Math.abs(identRun) >= 4) {
            identHold = IDENT_HOLD_LINES;
            vote(sign);
            if (!porchIdentifies) {
                offsetHz +=
                        ((sign > 0 ? redHz : blueHz) - SecamLine.of(sign).identHz - offsetHz) / Math.min(32, ++tones);
            }
        }
    }

    /** Above zero for a red line. */
    private void vote(double redness) {
        confidence = 0.9 * confidence + vSign * Math.max(-1, Math.min(1, redness));
        if (confidence < 0) {
            confidence = -confidence;
            vSign = -vSign;
        }
    }

    /** NaN unless there is one near the guess. */
    private double tone(Line line, double fromUs, double toUs, double guessHz) {
        double samplesPerUs = line.periodSamples / LINE_US;
        double zeroH = line.zeroHQ16 / 0x1p16;
        short[] samples = line.chroma != null ? line.chroma : line.video;
        if (zeroH + fromUs * samplesPerUs < 0) {
            return Double.NaN;
        }
        ToneFit fit = ToneFit.of(
                i -> (double) samples[i] / line.syncDepth,
                (int) (zeroH + fromUs * samplesPerUs),
                (int) (zeroH + toUs * samplesPerUs),
                guessHz / 1e6 / samplesPerUs);
        double hz = fit.turnsPerValue() * samplesPerUs * 1e6;
        // A burst ends in the middle of the porch.
        double weaker = fit.amplitude() - Math.abs(fit.fall());
        if (weaker > MIN_AMPLITUDE && weaker * weaker > 2 * fit.noisePower() && Math.abs(hz - guessHz) < 270e3) {
            amplitudeSum += fit.amplitude();
            fallSum += fit.fall();
            return hz;
        }
        return Double.NaN;
    }
}
