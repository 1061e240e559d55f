package io.dotclock.analysis.internal.cause;

import io.dotclock.analysis.internal.findings.Link;

/** Reflections. */
final class Echoes {
    /** There and back, in cable with solid polyethylene, at 0.66 of the speed of light. */
    private static final double METRES_PER_US = 0.66 * 299.79 / 2;

    /** Where a K-factor gets a caution. Close to the edge the eye forgives more. */
    private static final double LEAST_SHARE = 0.02;

    private static final double LEAST_NEAR_SHARE = 0.03;

    private Echoes() {}

    static void find(Evidence evidence) {
        for (Link.Echo echo : evidence.link.echoes()) {
            if (Math.abs(echo.share()) >= (Math.abs(echo.delayUs()) < 0.6 ? LEAST_NEAR_SHARE : LEAST_SHARE)) {
                evidence.suspects.add(
                        reaching(worded(echo), Math.abs(echo.share()), Math.abs(echo.delayUs()), evidence));
            }
        }
    }

    private static Suspect worded(Link.Echo echo) {
        double percent = 100 * echo.share();
        String kind = percent > 0 ? "An echo" : "An inverted echo";
        Suspect suspect = new Suspect("echo", percent, "%", Math.abs(percent) / 4).detail("delay_us", echo.delayUs());
        if (echo.delayUs() < 0) {
            return suspect.saying(
                            "%s of %.1f%% comes %.2f us ahead of the signal.", kind, Math.abs(percent), -echo.delayUs())
                    .advising(
                            "No cable does that. Look for a second, shorter path, such as pick-up beside the aerial, or for a digital filter.");
        }
        double metres = METRES_PER_US * echo.delayUs();
        return suspect.detail("cable_m", metres)
                .saying(
                        "%s of %.1f%% comes %.2f us late, as from %.0f m of cable.",
                        kind, Math.abs(percent), echo.delayUs(), metres)
                .advising(
                        "Check that both ends of a cable of that length are 75 ohms, and look for a T-piece or a bad joint. Off the air, turn the aerial.");
    }

    private static Suspect reaching(Suspect suspect, double share, double delayUs, Evidence evidence) {
        double ratio = share / (1 - share);
        double whiteMv = evidence.gain() * evidence.reference.whiteMv();
        // A late echo carries the picture into the porches and sync, and each step into the next.
        double late = delayUs > 0.6 ? ratio : 0;
        return suspect.moves("(sync|burst|secam_.*)_amplitude", 0.9 * share * whiteMv)
                .moves("bar_amplitude|bars_.*_luma|.*_level", 2 * share * whiteMv)
                .moves("bar_sync_ratio", 700 * ratio)
                .moves(
                        "burst_sync_ratio|chroma_luma_gain|bars_.*_chroma|pulse_bar_ratio|k_2t|teletext_(level|eye_height)",
                        250 * ratio)
                .moves(
                        "bar_tilt|luma_nonlinearity|differential_gain|chroma_nonlinear_gain|chroma_intermodulation",
                        250 * late)
                .moves("differential_phase|chroma_nonlinear_phase", 120 * late)
                .moves("bars_.*_hue|burst_swing", 120 * ratio)
                .moves("sch_phase", 400 * ratio)
                // A strong one confuses the sync separator.
                .moves(
                        ".*_pulses|(broad|equalising)_width|sync_losses|line_jitter.*",
                        share > 0.17 && delayUs > 0.9 ? Double.POSITIVE_INFINITY : 0)
                .moves("multiburst_.*", 22 * ratio)
                .moves("chroma_luma_delay|group_delay", 2500 * ratio * Math.min(3, delayUs + 0.2))
                .moves("sync_rise", share > 0.06 ? 1000 * delayUs + 300 : 1500 * share)
                .moves(".*_width|burst_start", 2 * ratio)
                .moves("burst_length", 10 * ratio)
                .moves(".*_porch|line_blanking", share > 0.04 ? delayUs + 0.3 : ratio)
                .moves("line_jitter_rms", delayUs > 1.2 ? 200 * ratio : 0)
                .moves("line_jitter", delayUs > 1.2 ? 800 * ratio : 0)
                .moves("snr_.*", delayUs > 3 ? Evidence.decibels(evidence.link.noiseShare()) * 2 : 0)
                .moves("hum", delayUs > 1.2 ? share * whiteMv : 0)
                .moves("secam_.*_(rest|deviation|ident)", 400 * ratio)
                .moves("secam_bell_centre", 2500 * ratio);
    }
}
