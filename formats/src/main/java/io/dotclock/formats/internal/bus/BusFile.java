package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Traffic;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The traffic in a bus script or a capture. It streams from its file, which stays open until this is closed. */
public interface BusFile extends Traffic, AutoCloseable {
    /** The kind of file is told by its suffix, or failing that by its first line. */
    static BusFile open(Path path, int wordBits, CaptureOptions options) {
        String suffix = FileNames.suffix(path);
        if (suffix.equals(".sr")) {
            return new CaptureFile(SigrokCapture.open(path, options));
        }
        String advice = switch (suffix) {
            case ".sal", ".logicdata" -> "is in Saleae's own format; export its raw data as CSV";
            case ".dsl", ".kvdat" -> "is in an analyser's own format; export it as CSV or VCD";
            case ".fst" -> "is in GTKWave's own format; turn it into VCD with fst2vcd";
            case ".ghw", ".wlf", ".fsdb", ".vpd", ".wdb" -> "is in a simulator's own format; have it write VCD";
            default -> "";
        };
        if (!advice.isEmpty()) {
            throw new BadInputException(path + " " + advice);
        }
        TextFile file = TextFile.open(path);
        try {
            String first = Objects.requireNonNullElse(file.peekLine(), "");
            if (suffix.equals(".vcd") || VcdHeader.mayStartWith(first)) {
                return streaming(new VcdCapture(file, options), file);
            }
            if (suffix.equals(".csv") || CsvHeader.mayStartWith(first)) {
                return streaming(new CsvCapture(file, options), file);
            }
            return ScriptFile.open(path, file, wordBits);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** One line for each guess about a capture that may be wrong, and for each part of it that is missing. */
    List<String> notes();

    /** One line for each timing rule that has been broken so far. */
    List<String> timingReport();

    @Override
    void close();

    /** The capture has read its header. */
    private static BusFile streaming(Capture capture, TextFile file) {
        file.stream();
        return new CaptureFile(capture);
    }
}
