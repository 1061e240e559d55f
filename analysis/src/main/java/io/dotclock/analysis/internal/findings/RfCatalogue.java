package io.dotclock.analysis.internal.findings;

import io.dotclock.signal.TvSystem;
import java.util.List;

/** The quantities of a channel, with their limits in one system after ITU-R BT.470. Where it gives a choice, all of that passes. */
public final class RfCatalogue {
    private static final String BUZZ = "The sound buzzes on bright pictures and captions.";
    private static final String HISS = "A weak carrier hisses; a strong one patterns the picture.";
    private static final String OFF_TUNE = "The sound is distorted, or missing.";
    private static final Limit ANY = Limit.atMost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private RfCatalogue() {}

    public static List<Quantity> of(TvSystem system) {
        boolean american = system == TvSystem.M || system == TvSystem.N;
        boolean british = system == TvSystem.I;
        boolean french = system == TvSystem.L;
        double deviationKhz = american ? 25 : 50;
        double nicamDb = french ? -27 : -20;
        return List.of(
                quantity("vision_frequency", "MHz", 6, ANY, ""),
                quantity("vision_offset", "kHz", 3, ANY, ""),
                french
                        ? quantity("rf_sync_level", "%", 1, Limit.atMost(6, 7), "Sync is weak, and a set may not lock.")
                        : quantity(
                                "rf_blanking_level",
                                "%",
                                1,
                                Limit.around(british ? 76 : 75, british ? 2 : 2.5),
                                "The picture has too much or too little contrast."),
                quantity(
                        "modulation_depth",
                        "%",
                        1,
                        french ? Limit.atMost(102, 110) : british ? Limit.atMost(81, 82) : Limit.atMost(89, 90),
                        BUZZ),
                quantity(
                        "lower_sideband",
                        "dB",
                        1,
                        american ? Limit.atLeast(44, 42) : Limit.atLeast(32, 30),
                        "Nothing on this channel, but the one below it is disturbed."),
                quantity("sound_carrier_error", "Hz", 1, Limit.around(0, british ? 500 : 1000), OFF_TUNE),
                quantity(
                        "sound_carrier_ratio",
                        "dB",
                        2,
                        switch (system) {
                            case B, G -> between(10, 13);
                            case I -> between(7, 13);
                            case L -> between(10, 16);
                            case D, K, M, N -> between(7, 10);
                        },
                        HISS),
                french
                        ? quantity("sound_depth", "%", 1, Limit.atMost(100, 100), "Loud sound is distorted.")
                        : quantity(
                                "sound_deviation",
                                "kHz",
                                2,
                                Limit.atMost(1.02 * deviationKhz, 1.1 * deviationKhz),
                                "Loud sound is distorted."),
                quantity("a2_carrier_error", "Hz", 1, Limit.around(0, 1000), OFF_TUNE),
                quantity("a2_carrier_ratio", "dB", 2, between(20, 20), HISS),
                quantity("a2_pilot_deviation", "kHz", 2, Limit.around(2.5, 0.5), "A set may not notice the stereo."),
                quantity(
                        "nicam_ratio",
                        "dB",
                        2,
                        between(-nicamDb, british ? 25 : -nicamDb),
                        "Weak NICAM crackles, or gives way to the mono sound."),
                quantity("nicam_parity_errors", "count", 0, Limit.atMost(0, 0), "The sound clicks or crackles."),
                quantity("nicam_lost_frames", "count", 0, Limit.atMost(0, 0), "The sound drops out."));
    }

    private static Limit between(double fromDb, double toDb) {
        return new Limit(fromDb - 1.5, fromDb - 0.5, toDb + 0.5, toDb + 1.5);
    }

    private static Quantity quantity(String name, String unit, int decimals, Limit limit, String symptom) {
        return new Quantity(name, "RF", unit, decimals, limit, symptom);
    }
}
