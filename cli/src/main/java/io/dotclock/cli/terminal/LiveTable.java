package io.dotclock.cli.terminal;

import io.dotclock.analysis.Analysis;
import io.dotclock.analysis.Measurement;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows one analysis after another. On a terminal each replaces the last, and anywhere else they follow each other on standard output.
 * A measurement that has once been off stays in the table, so that it can be seen to come right.
 */
public final class LiveTable implements Consumer<Optional<Analysis>> {
    private static final String HOME = "\033[H";
    private static final String CLEAR_TO_LINE_END = "\033[K";
    private static final String CLEAR_BELOW = "\033[J";

    private final Set<String> names = new HashSet<>(List.of(
            "line_frequency_error",
            "subcarrier_error",
            "sync_amplitude",
            "burst_amplitude",
            "bar_amplitude",
            "snr_unweighted"));
    private final PrintWriter out;
    private final Messages messages;
    private final boolean json;
    private @Nullable Analysis last;
    private volatile boolean readerLeft;

    /** With {@code json}, each is a line of that on standard output. */
    public LiveTable(PrintWriter out, Messages messages, boolean json) {
        this.out = out;
        this.messages = messages;
        this.json = json;
    }

    @Override
    public void accept(Optional<Analysis> result) {
        last = result.orElse(null);
        if (json) {
            // Line breaks within JSON's strings are escaped, so these are only layout.
            out.println(result.map(analysis -> analysis.toJson().replaceAll("\n *", ""))
                    .orElse("{\"locked\": false}"));
        } else if (Messages.ON_TERMINAL) {
            messages.writer().print(HOME + table(result).replace("\n", CLEAR_TO_LINE_END + "\n") + CLEAR_BELOW);
            messages.writer().flush();
        } else {
            out.println(table(result));
        }
        readerLeft = out.checkError();
    }

    /** That of the newest stretch, if it had a whole field in lock. */
    public Optional<Analysis> last() {
        return Optional.ofNullable(last);
    }

    /** Whether standard output has been closed. Any thread may ask. */
    public boolean readerLeft() {
        return readerLeft;
    }

    private String table(Optional<Analysis> result) {
        result.stream()
                .flatMap(analysis -> analysis.measurements().stream())
                .filter(each -> each.status() == Measurement.Status.FAIL || each.status() == Measurement.Status.CAUTION)
                .map(Measurement::name)
                // Two of the bars stand for them all, or they would fill the screen.
                .filter(name -> !name.matches("bars_(?!white|red).*"))
                .forEach(names::add);
        return result.map(analysis -> analysis.toBriefTable(names)).orElse("No whole field is in lock.\n");
    }
}
