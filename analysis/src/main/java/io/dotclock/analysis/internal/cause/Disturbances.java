package io.dotclock.analysis.internal.cause;

import io.dotclock.analysis.internal.findings.Link;

/** What is added to a signal, or moves it: noise, hum, tilt, and faults of its clock. */
final class Disturbances {
    /** Where the measurement of hum gets a caution. */
    private static final double LEAST_SWAY_MV = 7;

    /** And that of noise. */
    private static final double LEAST_CLEAN_DB = 45;

    private Disturbances() {}

    static void findNoise(Evidence evidence) {
        double db = evidence.value("snr_unweighted") - Evidence.decibels(evidence.link.noiseShare());
        if (!evidence.failsOrNearly("snr_.*") || (evidence.link.noiseShare() < 0.9 && db > LEAST_CLEAN_DB)) {
            return;
        }
        double mv = evidence.reference.whiteMv() / Math.pow(10, db / 20);
        double percent = 100 * mv / evidence.reference.whiteMv() / evidence.gain();
        // Test lines are averaged over the frames that there are, and weak chroma suffers more.
        double averaged = percent / Math.sqrt(evidence.frames());
        double inChroma = averaged / (evidence.subcarrierGain() < 1 ? Math.max(0.05, evidence.subcarrierGain()) : 1);
        // Noise moves an edge by its own size over the edge's slope.
        double riseNs = Math.min(700, evidence.value("sync_rise"));
        double jitterNs = percent / 100 * 2.4 * (riseNs > 200 ? riseNs : 200);
        evidence.suspects.add(new Suspect("noise", db, "dB", Math.pow(10, (40 - db) / 20))
                .saying("Noise is %.1f dB below white.", db)
                .advising(
                        "Look for a weak signal ahead of an amplifier, a poor contact or screen, or a capture with too little gain.")
                .is("snr_.*")
                .moves("line_jitter_rms", 1.3 * jitterNs)
                .moves("line_jitter", 9 * jitterNs)
                .moves(".*_level", 6 * mv)
                .moves("hum", mv)
                .moves("sync_rise", 15 * percent)
                .moves("luma_nonlinearity", 10 * averaged)
                .moves("k_2t|pulse_bar_ratio|chroma_luma_gain", 6 * averaged)
                .moves("bar_tilt|chroma_intermodulation", 2 * averaged)
                .moves("multiburst_.*", 0.3 * inChroma)
                .moves("differential_gain|chroma_nonlinear_gain", 11 * inChroma)
                .moves("differential_phase|chroma_nonlinear_phase", 6 * inChroma)
                .moves("chroma_luma_delay", 40 * inChroma)
                .moves("group_delay", 150 * averaged)
                .moves("teletext_eye_height", 10 * percent)
                .moves("secam_.*_(rest|ident)", percent)
                .moves("clipping", percent > 2 ? percent / 4 : 0)
                .moves(
                        "sync_losses|.*_sequence_errors|teletext_error_rate",
                        percent > 5 ? Double.POSITIVE_INFINITY : 0));
    }

    static void findHumAndTilt(Evidence evidence) {
        Link.Sway sway = evidence.link.sway();
        // A clamp or a late echo moves blanking with the picture too, which a few harmonics can follow, but only
        // roughly.
        double sureMv = sway.strayMv()
                * (evidence.link.echoes().stream().anyMatch(echo -> Math.abs(echo.delayUs()) > 1.2) ? 10 : 6);
        boolean hums = evidence.failsOrNearly("hum") || Double.isNaN(evidence.value("hum"));
        if (hums
                && sway.humMv()
                        > Math.max(
                                sureMv,
                                Math.min(
                                        LEAST_SWAY_MV,
                                        evidence.fails("hum") ? 0.6 * evidence.value("hum") : LEAST_SWAY_MV))) {
            evidence.suspects.add(new Suspect("hum", sway.humMv(), "mV", sway.humMv() / 20)
                    .detail("frequency_hz", sway.humHz())
                    .saying("Hum of %.0f mV peak to peak rides on the signal, at %d Hz.", sway.humMv(), sway.humHz())
                    .advising(
                            sway.humHz() == 100 || sway.humHz() == 120
                                    ? "At twice the mains frequency it is ripple: check the smoothing capacitors of the power supplies."
                                    : "Break the earth loop: run both ends from one socket, or fit an isolating transformer.")
                    .moves("hum", 1.3 * sway.humMv())
                    .moves("line_jitter", sway.humMv() / 10)
                    .moves("line_jitter_rms", sway.humMv() / 30));
        }
        // Behind a clamp blanking stands still, and only the bar shows it.
        double barUs = evidence.reference.either(8, 15.9);
        double barTilt = evidence.value("bar_tilt");
        boolean swings = sway.couplingMv() > Math.max(sureMv, 2 * LEAST_SWAY_MV) && sway.couplingUs() < 100_000;
        if (swings || (barTilt < 0 && evidence.isUnexplained("bar_tilt"))) {
            double us = swings ? sway.couplingUs() : -100 * barUs / barTilt;
            double percent = 100 * (1 - Math.exp(-evidence.reference.lineUs() / us));
            double mv = percent / 100 * evidence.gain() * evidence.reference.whiteMv();
            evidence.suspects.add(new Suspect("tilt", percent, "%", Math.max(percent / 5, sway.couplingMv() / 80))
                    .detail("time_constant_ms", us / 1000)
                    .saying(
                            "AC coupling lets levels sag by %.1f%% in a line: its time constant is %.2g ms.",
                            percent, us / 1000)
                    .advising(
                            "Fit a larger coupling capacitor, or replace one that has dried out; 75 ohms need 470 uF or more.")
                    .moves("hum", 1.3 * sway.couplingMv())
                    .moves("bar_tilt", 130 * barUs / us)
                    .moves("bars_.*_luma|bar_amplitude|.*_level", mv)
                    .moves("sync_amplitude", mv / 8)
                    .moves("luma_nonlinearity|bar_sync_ratio|chroma_luma_gain|line_jitter_rms", percent)
                    .moves("k_2t|chroma_intermodulation|pulse_bar_ratio", percent / 3)
                    .moves("line_jitter|sync_rise|chroma_luma_delay", 5 * percent));
        }
    }

    static void findClock(Evidence evidence) {
        double subcarrierMhz = evidence.reference.subcarrierHz() / 1e6;
        if (evidence.fails("line_frequency_error")) {
            double ppm = evidence.value("line_frequency_error");
            boolean together = !(Math.abs(evidence.value("subcarrier_error") / subcarrierMhz - ppm)
                    > 1 + Math.abs(ppm) / 10 + evidence.reach("subcarrier_error") / subcarrierMhz);
            evidence.suspects.add(new Suspect("clock", ppm, "ppm", Math.min(2, Math.abs(ppm) / (together ? 150 : 5000)))
                    .saying(
                            "The %s %.1f ppm %s.",
                            together ? "clock is" : "line rate is", Math.abs(ppm), ppm > 0 ? "fast" : "slow")
                    .advising(
                            "Trim the source's crystal. The recorder's clock counts just as much, so check its sample rate too.")
                    .is(together ? "line_frequency_error|subcarrier_error" : "line_frequency_error")
                    .moves("secam_.*_(rest|ident|centre)", 0.005 * ppm)
                    .moves("broad_width", 35e-6 * ppm));
        }
        if (evidence.isUnexplained("subcarrier_error")) {
            double hz = evidence.value("subcarrier_error");
            evidence.suspects.add(new Suspect("subcarrier-clock", hz, "Hz", Math.min(2, Math.abs(hz) / 300))
                    .saying(
                            "The subcarrier is %.1f Hz too %s, apart from the lines.",
                            Math.abs(hz), hz > 0 ? "high" : "low")
                    .advising("Trim the crystal of the source's colour encoder.")
                    .is("subcarrier_error|sch_phase|field_sequence_errors"));
        }
    }

    static void findJitter(Evidence evidence) {
        double measured = evidence.value("line_jitter_rms");
        double others = evidence.reach("line_jitter_rms");
        if (evidence.fails("line_jitter.*")
                && measured > 1.1 * others
                && (measured > 2 * others || evidence.isUnexplained("line_jitter.*"))) {
            // The others' reach is a bound, and about twice what they do.
            double ns = Math.sqrt(measured * measured - others * others / 4);
            evidence.suspects.add(new Suspect("jitter", ns, "ns", ns / 25)
                    .saying("The lines jitter by %.0f ns rms.", ns)
                    .advising(
                            "For a tape use a time-base corrector. Otherwise check the source's clock and its supply.")
                    .is("line_jitter.*")
                    .moves("sch_phase|burst_swing", ns)
                    // Each slip of the burst's phase starts its count afresh.
                    .moves("subcarrier_error", ns > 15 ? 2 * ns : 0)
                    .moves(".*_sequence_errors", ns > 20 ? Double.POSITIVE_INFINITY : 0));
        }
    }
}
