package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Breaches;
import io.dotclock.bus.Bus;
import io.dotclock.bus.Pin;
import io.dotclock.bus.Pins;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Script;
import io.dotclock.bus.Traffic;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The traffic in a bus script or a capture. A capture streams from its file, which stays open until this is closed. */
public final class BusFile implements Traffic, AutoCloseable {
    private static final Pattern VCD_START =
            Pattern.compile("(?i)\\s*\\$(date|version|comment|timescale|scope|var)\\b.*");
    private static final Pattern CSV_START = Pattern.compile("(?i)\\W*(csv generated|time|sample|logic)\\b.*");

    private final @Nullable Script script;
    private final @Nullable Capture capture;
    private @Nullable Pins pins;
    private int levels = Pin.ALL_HIGH;
    private boolean pending;

    private BusFile(@Nullable Script script, @Nullable Capture capture) {
        this.script = script;
        this.capture = capture;
        pending = capture != null && nextChange(capture);
    }

    /** The kind of file is told by its suffix, or failing that by its first line. */
    public static BusFile open(Path path, int wordBits, CaptureOptions options) {
        String suffix = FileNames.suffix(path);
        if (suffix.equals(".sr")) {
            return new BusFile(null, SigrokCapture.open(path, options));
        }
        if (suffix.equals(".sal") || suffix.equals(".logicdata")) {
            throw new BadInputException(path + " is in Saleae's own format; export its raw data as CSV");
        }
        TextFile file = TextFile.open(path);
        try {
            String first = Objects.requireNonNullElse(file.peekLine(), "");
            boolean comment = first.stripLeading().matches("(#|//).*");
            if (suffix.equals(".vcd") || VCD_START.matcher(first).matches()) {
                return streaming(new VcdCapture(file, options), file);
            }
            if (suffix.equals(".csv") || (!comment && CSV_START.matcher(first).matches())) {
                return streaming(new CsvCapture(file, options), file);
            }
            try (file) {
                return new BusFile(ScriptFile.read(file, wordBits), null);
            }
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** The capture has read its header. */
    private static BusFile streaming(Capture capture, TextFile file) {
        file.stream();
        return new BusFile(null, capture);
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        if (capture == null) {
            return Objects.requireNonNull(script).play(now, bus);
        }
        if (pins == null) {
            pins = new Pins(bus);
        }
        while (pending && capture.nanos() <= now.nanos()) {
            pins.setAll(capture.nanos(), levels);
            pending = nextChange(capture);
        }
        return pending ? capture.nanos() : QUIET;
    }

    /** One line for each timing rule that the capture has broken so far. */
    public List<String> timingReport() {
        if (pins == null) {
            return List.of();
        }
        Breaches breaches = pins.breaches();
        return breaches.firsts().stream()
                .map(first -> breaches.count(first.rule()) == 1
                        ? "1 breach: " + first
                        : breaches.count(first.rule()) + " breaches, the first: " + first)
                .toList();
    }

    @Override
    public void close() {
        if (capture != null) {
            capture.close();
        }
    }

    private boolean nextChange(Capture from) {
        while (from.next()) {
            if (from.levels() != levels) {
                levels = from.levels();
                return true;
            }
        }
        return false;
    }
}
