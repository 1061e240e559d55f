package io.dotclock.analysis.internal.measure;

import java.util.List;

/**
 * Something that can be measured.
 *
 * @param symptom a sentence on what a viewer would see if it were out of limits
 */
public record Quantity(String name, String group, String unit, int decimals, Limit limit, String symptom) {
    /** All of them, in the order in which they are shown. Where no standard sets a limit, it is one that a good link meets. */
    public static List<Quantity> of(Norm norm) {
        return new Catalogue(norm).quantities;
    }

    static double[] packetsMhz(Norm norm) {
        return norm.lines() == 625 ? new double[] {0.5, 1, 2, 4, 4.8, 5.8} : new double[] {0.5, 1, 2, 3, 3.58, 4.2};
    }

    static String packetName(double mhz) {
        return "multiburst_" + Math.round(1000 * mhz) + "k";
    }
}
