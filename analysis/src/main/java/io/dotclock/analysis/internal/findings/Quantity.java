package io.dotclock.analysis.internal.findings;

import io.dotclock.signal.internal.ColourBar;
import java.util.Locale;

/**
 * Something that can be measured.
 *
 * @param symptom a sentence on what a viewer would see if it were out of limits
 */
public record Quantity(String name, String group, String unit, int decimals, Limit limit, String symptom) {
    public static final String TEST_LINES = "Test lines";

    public static double[] packetsMhz(ReferenceValues reference) {
        return reference.lines() == 625
                ? new double[] {0.5, 1, 2, 4, 4.8, 5.8}
                : new double[] {0.5, 1, 2, 3, 3.58, 4.2};
    }

    public static String packetName(double mhz) {
        return "multiburst_" + Math.round(1000 * mhz) + "k";
    }

    /** As in {@code bars_red_hue}. */
    public static String barName(ColourBar bar, String aspect) {
        return "bars_" + bar.name().toLowerCase(Locale.ROOT) + "_" + aspect;
    }
}
