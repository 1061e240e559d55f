package io.dotclock.analysis.internal.findings;

import java.util.List;

/** The quantities of teletext. The level's limits are EN 300 706's, and the others our choice for sure reception. */
public final class DataCatalogue {
    private static final String GARBLED = "Teletext pages have wrong or missing letters.";

    public static final List<Quantity> ALL = List.of(
            new Quantity("teletext_level", "Teletext", "%", 1, Limit.around(66, 6), GARBLED),
            new Quantity("teletext_eye_height", "Teletext", "%", 1, Limit.atLeast(70, 50), GARBLED),
            new Quantity("teletext_error_rate", "Teletext", "%", 3, Limit.atMost(0.01, 0.1), GARBLED));

    private DataCatalogue() {}
}
