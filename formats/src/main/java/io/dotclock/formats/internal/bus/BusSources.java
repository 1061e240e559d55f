package io.dotclock.formats.internal.bus;

import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.Objects;

/** Opens a bus script or a capture of any kind. */
public final class BusSources {
    private BusSources() {}

    /** The kind of file is told by its suffix, or failing that by its first line. */
    public static BusSource open(Path path, int wordBits, CaptureOptions options) {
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

    /** The capture has read its header. */
    private static BusSource streaming(Capture capture, TextFile file) {
        file.stream();
        return new CaptureFile(capture);
    }
}
