package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.Tokens;
import java.util.List;
import java.util.regex.Pattern;

/** The rows of a CSV capture. One that starts before time zero, at a trigger, or at a date is moved to start at zero. */
final class CsvCapture implements Capture {
    private static final Pattern COMMENT = Pattern.compile("; |#(?!" + Tokens.SPREADSHEET_ERROR + ")");

    private final TextFile file;
    private final CsvHeader header;
    private final Wiring wiring;
    private final CsvTimes times;
    private String lastLine = "";
    private long row = -1;
    private double startNanos;
    private long nanos;
    private int levels;

    CsvCapture(TextFile file, CaptureOptions options) {
        this.file = file;
        header = new CsvHeader(file, options);
        wiring = new Wiring(file.name(), Net.called(header.names), Wiring.Origin.ANALYSER, options.pins());
        for (Pin pin : Pin.values()) {
            if (wiring.channelOf(pin) > header.nextTimeColumn) {
                throw file.error(TextFile.quote(header.names.get(wiring.channelOf(pin)))
                        + " has a time column of its own; export only the digital channels, with one time for all");
            }
        }
        times = new CsvTimes(header.nanosPerUnit);
    }

    @Override
    public boolean next() {
        for (String line = file.readLine(); line != null; line = file.readLine()) {
            if (row >= 0 && line.equals(lastLine)) {
                row++;
                continue;
            }
            List<String> cells = CsvHeader.cells(line, header.separator);
            if (cells.stream().allMatch(String::isEmpty)
                    || COMMENT.matcher(line).lookingAt()) {
                continue;
            }
            lastLine = line;
            row++;
            if (cells.size() != header.names.size()) {
                checkColumns(cells);
            }
            readTime(cells);
            levels = wiring.levels(column -> isHigh(cells.get(column), column));
            return true;
        }
        return false;
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public int levels() {
        return levels;
    }

    @Override
    public List<String> notes() {
        return wiring.notes();
    }

    @Override
    public void close() {
        file.close();
    }

    /** A spreadsheet may pad the rows with empty cells; any other difference means that the columns have slipped. */
    private void checkColumns(List<String> cells) {
        int expected = header.names.size();
        List<String> spare = cells.size() > expected
                ? cells.subList(expected, cells.size())
                : header.names.subList(cells.size(), expected);
        if (!spare.stream().allMatch(String::isEmpty) || cells.size() <= header.timeColumn) {
            throw file.error("the row has " + cells.size() + " columns, but the header has " + expected);
        }
    }

    private void readTime(List<String> cells) {
        String cell = header.timeColumn < 0 ? "" : cells.get(header.timeColumn);
        double time = header.timeColumn < 0 ? header.nanosPerUnit * row : times.nanos(cell);
        if (Double.isNaN(time)) {
            throw file.error(
                    TextFile.quote(cell) + " is not a time such as 0.0015, 1.5 ms or 2025-01-30T14:06:09.0015Z");
        }
        if (row == 0) {
            startNanos = header.isSigrok() || CsvTimes.isDate(cell) ? time : Math.min(0, time);
        }
        if (!(time - startNanos <= MAX_NANOS) || Math.round(time - startNanos) < nanos) {
            throw file.error(time - startNanos < nanos ? "time goes backwards" : "the capture is longer than a year");
        }
        nanos = Math.round(time - startNanos);
    }

    private boolean isHigh(String cell, int column) {
        int level = CsvHeader.level(cell);
        if (level < 0) {
            throw file.error(TextFile.quote(header.names.get(column)) + " is " + TextFile.quote(cell) + ", not 0 or 1");
        }
        return level == 1;
    }
}
