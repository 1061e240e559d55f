package io.dotclock.formats.internal.bus;

import io.dotclock.formats.internal.TextFile;
import java.math.BigDecimal;
import java.util.List;

/** The rows of a CSV capture. One that starts before time zero, at a trigger, is moved to start at zero. */
final class CsvCapture implements Capture {
    private final TextFile file;
    private final CsvHeader header;
    private final Wiring wiring;
    private String lastLine = "";
    private long row = -1;
    private double startNanos;
    private long nanos;
    private int levels;

    CsvCapture(TextFile file, CaptureOptions options) {
        this.file = file;
        header = new CsvHeader(file, options);
        wiring = new Wiring(file.name(), header.names, options.pins());
    }

    /** 0 or 1, or negative if the cell is neither. */
    static int level(String cell) {
        if (cell.length() == 1) {
            return "01".indexOf(cell.charAt(0));
        }
        return cell.matches("[01][.,]0+") ? cell.charAt(0) - '0' : -1;
    }

    @Override
    public boolean next() {
        for (String line = file.readLine(); line != null; line = file.readLine()) {
            if (row >= 0 && line.equals(lastLine)) {
                row++;
                continue;
            }
            List<String> cells = CsvHeader.cells(line, header.separator);
            if (cells.stream().allMatch(String::isEmpty) || line.startsWith("; ") || line.startsWith("#")) {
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
        double time = header.nanosPerUnit * (header.timeColumn < 0 ? row : number(cells.get(header.timeColumn)));
        if (row == 0) {
            startNanos = header.isSigrok() ? time : Math.min(0, time);
        }
        if (!(time - startNanos <= MAX_NANOS) || Math.round(time - startNanos) < nanos) {
            throw file.error(time - startNanos < nanos ? "time goes backwards" : "the capture is longer than a year");
        }
        nanos = Math.round(time - startNanos);
    }

    private double number(String cell) {
        try {
            return new BigDecimal(cell.replace(',', '.').replace('−', '-')).doubleValue();
        } catch (NumberFormatException e) {
            throw file.error(TextFile.quote(cell) + " is not a time");
        }
    }

    private boolean isHigh(String cell, int column) {
        int level = level(cell);
        if (level < 0) {
            throw file.error(TextFile.quote(header.names.get(column)) + " is " + TextFile.quote(cell) + ", not 0 or 1");
        }
        return level == 1;
    }
}
