package io.dotclock.analysis.internal.cause;

import io.dotclock.analysis.internal.findings.Quantity;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.TestSignal;
import io.dotclock.signal.internal.ColourBar;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Faults of level: terminations, gain, clipping and bent transfer curves. */
final class Levels {
    private Levels() {}

    /** A source of 75 ohms gives twice its level into no load, and two thirds of it into two. */
    static void findGain(Evidence evidence) {
        double gain = evidence.gain();
        double picture = pictureGain(evidence);
        double colour = evidence.subcarrierGain();
        double near = Math.min(0.08, Math.abs(gain - 1) / 2);
        boolean pictureFollows = Math.abs(picture - 1) < near + evidence.echoDoubtDb() / 10;
        boolean colourFollows = Math.abs(colour - 1) < near;
        // Without a picture of known level, only a burst that is right while sync is wrong blames sync alone.
        boolean restIsRight = Math.abs((Double.isNaN(picture) ? colour : picture) * gain - 1) < 0.05;
        if (restIsRight && !pictureFollows && !colourFollows && Math.abs(gain - 1) > 0.05) {
            evidence.suspects.add(new Suspect("sync-level", 100 * (gain - 1), "%", Math.abs(gain - 1) / 0.2)
                    .saying("Sync alone is %.0f%% too %s.", 100 * Math.abs(gain - 1), gain < 1 ? "shallow" : "deep")
                    .advising(
                            "Set the source's sync level, or look for an amplifier that crushes or stretches the bottom of the signal.")
                    .is("sync_amplitude|.*_sync_ratio"));
        } else if (Math.abs(gain - 1) > 0.03
                && evidence.fails(".*_amplitude")
                && (pictureFollows
                        || colourFollows
                        || Math.abs(gain - 1) > 0.1
                        || (Double.isNaN(picture) && Double.isNaN(colour)))) {
            double error = 1.15 * Math.abs(gain - 1);
            ReferenceValues reference = evidence.reference;
            evidence.suspects.add(worded(gain)
                    .moves(
                            "(sync|burst|secam_.*)_amplitude|lowest_picture_level",
                            error * Math.max(reference.syncMv(), reference.burstMv()))
                    .moves("bar_amplitude|bars_.*_luma", error * reference.whiteMv())
                    .moves("peak_level", gain > 1 ? 1000 * error : 0)
                    .moves("clipping", gain > 1 ? 100 : 0)
                    .moves("bars_.*_chroma", 100 * error));
        }
    }

    private static Suspect worded(double gain) {
        double gravity = Math.abs(Math.log(gain)) / 0.08;
        if (gain > 1.7 && gain < 2.2) {
            return new Suspect("missing-termination", 100 * gain, "%", gravity)
                    .saying("A termination is missing: the signal has %.0f%% of its level.", 100 * gain)
                    .advising("Put 75 ohms across the far end of the cable, or switch the input to 75 ohms.");
        }
        if (gain > 0.61 && gain < 0.72) {
            return new Suspect("double-termination", 100 * gain, "%", gravity)
                    .saying("The cable is terminated twice: the signal has %.0f%% of its level.", 100 * gain)
                    .advising(
                            "Leave 75 ohms on the last input only, or feed two inputs from a distribution amplifier.");
        }
        return new Suspect("gain", 100 * gain, "%", gravity)
                .saying("The signal has %.0f%% of its level.", 100 * gain)
                .advising(
                        "Set the source's output level, and check that it and the load are 75 ohms. A capture whose scale is not in volts must be analysed as uncalibrated.");
    }

    /** That of the picture against that of the direct sync. Of bars the darker ones count, which clipping spares. */
    private static double pictureGain(Evidence evidence) {
        ReferenceValues reference = evidence.reference;
        double spanMv = (evidence.has(TestSignal.BARS_100) ? 1 : 0.75) * (reference.whiteMv() - reference.blackMv());
        double stepMv =
                spanMv * (ColourBar.GREEN.at(1).y() - ColourBar.BLUE.at(1).y());
        double bar = evidence.value("bar_sync_ratio")
                / 100
                * reference.syncMv()
                / reference.whiteMv()
                / evidence.directShare();
        double bars =
                (1 + (evidence.value("bars_green_luma") - evidence.value("bars_blue_luma")) / stepMv) / evidence.gain();
        return Double.isNaN(bar) ? bars : bar;
    }

    static void findClipping(Evidence evidence) {
        String bent =
                "luma_nonlinearity|differential_.*|chroma_(nonlinear_.*|intermodulation|luma_gain)|bars_.*|bar_(amplitude|sync_ratio)|pulse_bar_ratio";
        // The test lines alone are few samples.
        if (evidence.fails("clipping") || (evidence.failsOrNearly("clipping") && evidence.gain() > 1.1)) {
            double percent = evidence.value("clipping");
            // It comes after a wrong level, which is what must be put right.
            evidence.suspects.add(new Suspect("clipping", percent, "%", Math.min(3, 1 + percent / 3))
                    .saying("The recording is clipped: %.2g%% of its samples are at the ends of their range.", percent)
                    .advising("Lower the level or the capture's gain, or move its offset.")
                    .is("clipping|k_2t|multiburst_.*|chroma_luma_delay|group_delay|secam_.*_amplitude|" + bent));
        }
    }

    static void findDistortion(Evidence evidence) {
        double stairs = evidence.value("luma_nonlinearity");
        double percent = Double.isNaN(stairs) ? Math.min(unevenness(evidence, 1), unevenness(evidence, 0.75)) : stairs;
        if (Double.isNaN(stairs)
                ? percent > 8 + evidence.reach("luma_nonlinearity") && evidence.isUnexplained("bars_.*_luma")
                : evidence.isUnexplained("luma_nonlinearity")) {
            evidence.suspects.add(new Suspect("non-linearity", percent, "%", percent / 10)
                    .saying(
                            "The gain changes with the level, by %.0f%% between dark and light%s.",
                            percent, percent > 60 ? ", which is clipping" : "")
                    .advising(
                            "An amplifier is overdriven or wrongly biased: lower the level into it, and check its supply.")
                    .is("luma_nonlinearity")
                    .moves(
                            "differential_gain|chroma_(nonlinear_gain|intermodulation|luma_gain)|bars_.*_chroma",
                            2 * percent)
                    .moves(".*_ratio", 3.5 * percent)
                    .moves("bars_.*_luma|bar_amplitude|peak_level", 7 * percent)
                    .moves("(sync|burst|secam_.*)_amplitude", 1.5 * percent)
                    .moves("k_2t|multiburst_.*", percent / 10));
        }
        findPictureLevel(evidence);
        if (evidence.isUnexplained("differential_gain")) {
            double gain = evidence.value("differential_gain");
            evidence.suspects.add(new Suspect("differential-gain", gain, "%", gain / 15)
                    .saying("The colour's strength changes by %.1f%% from black to white.", gain)
                    .advising("Lower the level into each amplifier or modulator in turn, and check its bias.")
                    .is("differential_gain")
                    .moves("bars_.*_chroma|chroma_(luma|nonlinear)_gain", 1.2 * gain)
                    .moves("multiburst_(3...|4...)k", gain / 8));
        }
        if (evidence.isUnexplained("differential_phase")) {
            double degrees = evidence.value("differential_phase");
            evidence.suspects.add(new Suspect("differential-phase", degrees, "deg", degrees / 8)
                    .saying("The colour's phase changes by %.1f degrees from black to white.", degrees)
                    .advising("Lower the level into each amplifier or modulator in turn, and check its bias.")
                    .is("differential_phase")
                    .moves("bars_.*_hue|chroma_nonlinear_phase", 1.2 * degrees));
        }
    }

    private static void findPictureLevel(Evidence evidence) {
        double percent = 100 * (pictureGain(evidence) - 1);
        if (Math.abs(percent) > 2
                && evidence.isUnexplained("bar_(amplitude|sync_ratio)|bars_green_luma")
                && evidence.suspects.stream().noneMatch(suspect -> suspect.name.matches("non-linearity|sync-level"))) {
            evidence.suspects.add(new Suspect("picture-level", percent, "%", Math.abs(percent) / 10)
                    .saying(
                            "The picture is %.0f%% too %s beside its sync.",
                            Math.abs(percent), percent < 0 ? "weak" : "strong")
                    .advising("Set the source's video gain, or its sync level.")
                    .moves("bar_amplitude|bars_.*_luma|peak_level", 9 * percent * evidence.gain())
                    .moves("bar_sync_ratio", 3 * percent)
                    .moves("bars_.*_chroma", 1.2 * percent));
        }
    }

    /** As for a staircase, from the gains of three steps of the bars: blue to magenta, to cyan, and to white, which may be 1 or 0.75. */
    private static double unevenness(Evidence evidence, double white) {
        double drive = evidence.has(TestSignal.BARS_100) ? 1 : 0.75;
        List<ColourBar> bars = List.of(ColourBar.BLUE, ColourBar.MAGENTA, ColourBar.CYAN, ColourBar.WHITE);
        double spanMv = evidence.reference.whiteMv() - evidence.reference.blackMv();
        DoubleSummaryStatistics gains = IntStream.range(1, bars.size())
                .mapToDouble(i -> 1
                        + (evidence.value(Quantity.barName(bars.get(i), "luma"))
                                        - evidence.value(Quantity.barName(bars.get(i - 1), "luma")))
                                / (spanMv
                                        * (bars.get(i)
                                                        .at(bars.get(i) == ColourBar.WHITE ? white : drive)
                                                        .y()
                                                - bars.get(i - 1).at(drive).y())))
                .summaryStatistics();
        return 100 * (1 - gains.getMin() / gains.getMax());
    }
}
