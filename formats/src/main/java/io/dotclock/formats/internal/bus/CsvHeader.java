package io.dotclock.formats.internal.bus;

import io.dotclock.formats.internal.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above the rows of a CSV capture. sigrok puts the channels and the rate in comments and may have no time
 * column; Saleae names the columns and starts each row with a time. A spreadsheet may have saved either again.
 */
final class CsvHeader {
    private static final int MAX_LINES = 200;
    private static final Pattern START =
            Pattern.compile("(?i)(?!\\s*(#|//))\\W*(csv generated|time|sample|logic)\\b.*");
    private static final Pattern CHANNELS = Pattern.compile("(?i)\\W*channels \\(\\d+/\\d+\\):(.*)");
    private static final Pattern RATE = Pattern.compile("(?i)\\W*(?:meta )?samplerate:(.*)");
    private static final Pattern TIME =
            Pattern.compile("(?i)time\\W*|(milli|micro|nano|pico|)seconds|samples?( number)?"
                    + "|(?:time|timestamp|t(?=[\\W_]))[\\W_]*?(?:in )?(?<unit>" + CsvTimes.UNIT + ")\\W*");

    /** The name of each column; empty for the time. */
    final List<String> names = new ArrayList<>();

    final char separator;
    /** Negative if each row is one sample. */
    final int timeColumn;
    /** For a unit of the time column, or for a row. */
    final double nanosPerUnit;

    /** Where the time's label stands again, above the times of further channels; else past the last column. */
    final int nextTimeColumn;

    private double statedHz;

    /** Leaves the file at its first row. */
    CsvHeader(TextFile file, CaptureOptions options) {
        List<String> commented = List.of();
        String labels = "";
        String line = file.peekLine();
        for (int count = 0; line == null || !isRow(line, areLabels(labels)); count++, line = file.peekLine()) {
            if (line == null || count == MAX_LINES) {
                throw file.error(
                        "found no rows of 0 and 1; export the channels' raw levels, not a protocol analyser's table");
            }
            Matcher channels = CHANNELS.matcher(line);
            Matcher rate = RATE.matcher(line);
            if (channels.matches()) {
                commented = Arrays.stream(channels.group(1).replace('"', ' ').split("[,;\t]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
            } else if (rate.matches()) {
                statedHz = SigrokRate.hz(rate.group(1));
            } else if (!areLabels(labels) && !line.matches("(\"?[;#] .*)|[\\s,;\"]*")) {
                labels = line;
            }
            file.readLine();
        }
        separator = separatorOf(line);
        List<String> firstRow = cells(line, separator);
        int columns = firstRow.size();
        names.addAll(labels.isEmpty() ? Collections.nCopies(columns, "logic") : cells(labels, separator));
        if (labels.isEmpty() && !commented.isEmpty() && columns > commented.size()) {
            names.set(0, "time");
        }
        timeColumn = findTimeColumn(firstRow);
        nextTimeColumn = IntStream.range(timeColumn + 1, names.size())
                .filter(i -> timeColumn >= 0
                        && TIME.matcher(names.get(i)).matches()
                        && names.get(i).equals(names.get(timeColumn)))
                .findFirst()
                .orElse(names.size());
        nanosPerUnit = nanosPerUnit(file.name(), timeColumn < 0 ? "sample" : names.set(timeColumn, ""), options);
        nameLogicColumns(commented);
    }

    static boolean mayStartWith(String line) {
        return START.matcher(line).matches();
    }

    /** sigrok times each sample by its end, so its first row is not at zero. */
    boolean isSigrok() {
        return statedHz >= 1;
    }

    /** Splits a line, minding quotes. */
    static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                cells.add(line.substring(start, i).replace('"', ' ').strip());
                start = i + 1;
            } else {
                quoted ^= line.charAt(i) == '"';
            }
        }
        return cells;
    }

    /** Tells the line that names the columns from a title above it or units below it. */
    private static boolean areLabels(String line) {
        List<String> cells = cells(line, separatorOf(line));
        return cells.stream().filter(cell -> !cell.isEmpty()).count() >= 3
                && cells.stream()
                        .anyMatch(cell ->
                                TIME.matcher(cell).matches() || PinNames.isAnyPin(cell) || cell.equals("logic"));
    }

    /** Above the labels, a line with any word in it may itself be the labels: channels can be called 0 and 1. */
    private static boolean isRow(String line, boolean belowLabels) {
        List<String> cells = cells(line, separatorOf(line));
        return cells.stream().filter(cell -> level(cell) >= 0).count() >= 2
                && (belowLabels
                        || cells.stream()
                                .allMatch(cell -> cell.matches("[-+\\d.,eE]*") || CsvTimes.isPlainlyATime(cell)));
    }

    /** A comma may be a decimal mark, so it is the last choice. */
    private static char separatorOf(String row) {
        return (char) "\t;|"
                .chars()
                .filter(c -> row.strip().indexOf(c) >= 0)
                .findFirst()
                .orElse(',');
    }

    private int findTimeColumn(List<String> firstRow) {
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(i -> TIME.matcher(names.get(i)).matches()),
                        IntStream.range(0, Math.min(names.size(), firstRow.size()))
                                .filter(i -> CsvTimes.isPlainlyATime(firstRow.get(i))))
                .findFirst()
                .orElse(-1);
    }

    private void nameLogicColumns(List<String> commented) {
        int channel = 0;
        for (int column = 0; column < names.size(); column++) {
            if (names.get(column).equalsIgnoreCase("logic")) {
                names.set(column, channel < commented.size() ? commented.get(channel) : "D" + channel);
                channel++;
            }
        }
    }

    private double nanosPerUnit(String file, String label, CaptureOptions options) {
        Matcher time = TIME.matcher(label);
        String unit = time.matches() ? time.group("unit") : null;
        if (unit != null) {
            return CsvTimes.nanosPer(unit);
        }
        String word = label.toLowerCase(Locale.ROOT);
        if (word.startsWith("sample")) {
            return 1e9 / SigrokRate.chooseHz(file, statedHz, options);
        }
        if (isSigrok()) {
            // sigrok counts in the largest unit that a sample fills, and rounds the sample's length down to whole
            // units.
            double unitsPerSecond = 1;
            while (unitsPerSecond < statedHz) {
                unitsPerSecond *= 1000;
            }
            return 1e9 / statedHz / Math.floor(unitsPerSecond / statedHz);
        }
        return word.matches(CsvTimes.UNIT) ? CsvTimes.nanosPer(word) : 1e9;
    }

    /** 0 or 1, or negative if the cell is neither. */
    static int level(String cell) {
        if (cell.length() == 1) {
            return "01".indexOf(cell.charAt(0));
        }
        return cell.matches("[01]([.,]0+)?([eE][-+]?0+)?") ? cell.charAt(0) - '0' : -1;
    }
}
