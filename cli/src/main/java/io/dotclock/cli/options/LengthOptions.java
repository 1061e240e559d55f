package io.dotclock.cli.options;

import io.dotclock.playout.Playout;
import io.dotclock.signal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that end a run. */
public final class LengthOptions {
    private static final long MAX_FIELDS = 2_000_000_000;

    @Option(names = "--fields", paramLabel = "N", description = "Stop after so many fields.")
    private @Nullable Long fields;

    @Option(names = "--duration", paramLabel = "TIME", description = "Stop after a time, such as 10s, 500ms or 2min.")
    private @Nullable String duration;

    public void applyTo(Playout.Builder builder) {
        if (fields != null && duration != null) {
            throw new BadInputException("give --fields or --duration, not both");
        }
        if (fields != null) {
            if (fields < 1 || fields > MAX_FIELDS) {
                throw new BadInputException("--fields " + fields + " is out of range; give 1 to " + MAX_FIELDS);
            }
            builder.fields(fields);
        }
        if (duration != null) {
            builder.seconds(Quantities.seconds("--duration", duration));
        }
    }
}
