package io.dotclock.analysis;

import io.dotclock.analysis.internal.findings.Catalogue;
import io.dotclock.analysis.internal.findings.Limit;
import io.dotclock.analysis.internal.findings.Quantity;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.RfCatalogue;
import io.dotclock.formats.internal.LimitsFile;
import io.dotclock.signal.Standard;
import io.dotclock.signal.TvSystem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Limits of a user's own for some of the measurements. One file may serve several standards. */
public final class Limits {
    static final Limits NONE = new Limits(Map.of());

    final Map<String, Limit> byName;

    private Limits(Map<String, Limit> byName) {
        this.byName = byName;
    }

    /**
     * From lines such as {@code sync_amplitude 290 310}.
     *
     * @throws io.dotclock.signal.BadInputException if the file cannot be read, or names no measurement
     */
    public static Limits read(Path path) {
        Set<String> names = Stream.concat(
                        Arrays.stream(Standard.values())
                                .flatMap(each -> Catalogue.of(ReferenceValues.of(each)).stream()),
                        Arrays.stream(TvSystem.values()).flatMap(each -> RfCatalogue.of(each).stream()))
                .map(Quantity::name)
                .collect(Collectors.toSet());
        Map<String, Limit> limits = new HashMap<>();
        LimitsFile.read(path, names)
                .forEach((name, limit) -> limits.put(name, new Limit(limit[0], limit[1], limit[2], limit[3])));
        return new Limits(limits);
    }
}
