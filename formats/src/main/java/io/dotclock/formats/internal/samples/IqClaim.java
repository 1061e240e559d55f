package io.dotclock.formats.internal.samples;

import io.dotclock.dsp.Ratio;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a file of two channels says about their being I and Q.
 *
 * @param centreHz what the radio was tuned to, if that is told
 */
public record IqClaim(Strength strength, @Nullable Double centreHz) {
    public enum Strength {
        /** They may as well be luma and chroma. */
        POSSIBLE,
        /** By its name, which a composite signal could also have been given. */
        LIKELY,
        CERTAIN
    }

    private static final Pattern GQRX = Pattern.compile("gqrx_\\d{8}_\\d{6}_(\\d{1,11})_(\\d{1,9})_fc\\.raw");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)_(\\d{1,11})(k?)Hz");

    /** With the frequency that Gqrx, SDR#, SDR++ and hackrf_transfer put in a name. */
    public static IqClaim of(Strength strength, Path path) {
        Matcher parts = GQRX.matcher(String.valueOf(path.getFileName()));
        return new IqClaim(
                strength,
                parts.matches()
                        ? Double.valueOf(parts.group(1))
                        : parts.usePattern(FREQUENCY).find(0)
                                ? Double.valueOf(
                                        parts.group(1) + (parts.group(2).isEmpty() ? "" : "e3"))
                                : null);
    }

    /** The rate that Gqrx puts in a name. */
    public static @Nullable Ratio rateInName(Path path) {
        Matcher parts = GQRX.matcher(String.valueOf(path.getFileName()));
        return parts.matches() && Long.parseLong(parts.group(2)) > 0 ? Ratio.of(Long.parseLong(parts.group(2))) : null;
    }
}
