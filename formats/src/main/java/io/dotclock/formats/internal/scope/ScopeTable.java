package io.dotclock.formats.internal.scope;

import io.dotclock.formats.internal.Cells;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an oscilloscope's export. Makers differ in what comes before them, so the layout is worked out from the first rows of
 * numbers and the words above those.
 */
final class ScopeTable {
    private static final int MAX_HEADING_LINES = 200;
    private static final int SAMPLED_ROWS = 24;
    private static final int MAX_COLUMNS = 64;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}[.,]?\\d{0,30}|[.,]\\d{1,30})([eE][-+]?\\d{1,3})?");
    private static final Pattern TIME =
            Pattern.compile("(?i)(time|zeit|temps|sec|x-axis).{0,20}|[(\\[]?[nuµμm]?s[)\\]]?");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?:.*[(\\[:_ ])?([pnuµμm]?)(s|sec|seconds?|v|volts?)[)\\]]?");

    /** {@code perUnit} is seconds or volts. */
    record Column(int index, String name, double perUnit) {}

    final List<Column> channels = new ArrayList<>();

    /** Null if the rows are only counted, or not even that. */
    final @Nullable Column time;

    /** What the heading says; NaN if nothing. */
    final double intervalSeconds;

    private final TextFile file;
    private final Pattern separator;
    private final Queue<String> unread = new ArrayDeque<>();

    ScopeTable(TextFile file) {
        this.file = file;
        List<String> lines = Stream.generate(file::readLine)
                .limit(MAX_HEADING_LINES + SAMPLED_ROWS)
                .takeWhile(Objects::nonNull)
                .filter(line -> !isEmpty(line))
                .toList();
        file.stream();
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        separator = Pattern.compile(
                last.contains(";") ? ";" : last.contains("\t") ? "\t" : last.contains(",") ? "," : " +");
        List<List<String>> rows = lines.stream().map(this::cellsOf).toList();
        List<String> lastCells = cellsOf(last);
        List<Integer> numeric = IntStream.range(0, lastCells.size())
                .filter(column -> isNumber(lastCells, column))
                .limit(MAX_COLUMNS)
                .boxed()
                .toList();
        int first = IntStream.range(0, rows.size())
                .filter(row -> startsData(rows.get(row), numeric))
                .findFirst()
                .orElse(rows.size());

        if (rows.size() - first < SAMPLED_ROWS) {
            throw new BadInputException(file.name() + " is not an oscilloscope's export: it has no " + SAMPLED_ROWS
                    + " rows of numbers near its start");
        }
        unread.addAll(lines.subList(first, lines.size()));
        List<List<String>> heading = rows.subList(0, first);
        List<List<String>> data = rows.subList(first, rows.size());
        intervalSeconds = intervalIn(rows);
        boolean namesTime = heading.stream()
                .skip(Math.max(0, first - 2))
                .flatMap(List::stream)
                .anyMatch(TIME.asMatchPredicate());
        Column found = null;
        for (int column : numeric) {
            double[] values =
                    data.stream().mapToDouble(row -> number(row, column)).toArray();
            List<String> words = heading.subList(Math.max(0, first - 2), first).stream()
                    .filter(row -> row.size() > column)
                    .map(row -> row.get(column))
                    .filter(word -> !word.isEmpty())
                    .toList();
            boolean counts = IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
            boolean rises = values[values.length - 1] > values[0]
                    && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
            boolean timed = words.stream().anyMatch(TIME.asMatchPredicate());
            if (found == null
                    && numeric.size() > 1
                    && Double.isNaN(intervalSeconds)
                    && (timed || (channels.isEmpty() && rises && !counts && !namesTime))) {
                found = new Column(column, "time", unitOf(words));
            } else if (!counts || !channels.isEmpty() || numeric.size() == 1) {
                channels.add(new Column(column, nameOf(words, rows), unitOf(words)));
            }
        }
        time = found;
        if (channels.isEmpty()) {
            throw new BadInputException(file.name() + " has no column of volts");
        }
    }

    /** Null at the end. */
    @Nullable
    List<String> next() {
        String line = unread.isEmpty() ? file.readLine() : unread.remove();
        while (line != null && isEmpty(line)) {
            line = file.readLine();
        }
        return line == null ? null : cellsOf(line);
    }

    /** NaN where the instrument had no value, as beyond its range. */
    double valueOf(List<String> row, Column column) {
        String cell = column.index < row.size() ? row.get(column.index) : "";
        if (!isNumber(row, column.index) && !cell.matches("(?i)|[-+]?(∞|inf(inity)?|nan)")) {
            throw file.error(TextFile.quote(cell) + " is not a number");
        }
        double value = number(row, column.index) * column.perUnit;
        return Math.abs(value) < 1e30 ? value : Double.NaN;
    }

    private static boolean isEmpty(String line) {
        return line.chars().allMatch(code -> " \t,;".indexOf(code) >= 0);
    }

    private List<String> cellsOf(String line) {
        return Cells.split((separator.pattern().equals(" +") ? line.strip() : line).replace('−', '-'), separator);
    }

    /** A heading may number the channels, but has no fractions under them. A first row that is damaged must not pass for one. */
    private static boolean startsData(List<String> row, List<Integer> numeric) {
        return !numeric.isEmpty()
                && (numeric.stream().allMatch(column -> isNumber(row, column))
                        || (numeric.size() > 1
                                && numeric.stream()
                                                .filter(column -> isNumber(row, column)
                                                        && !row.get(column).matches("\\d"))
                                                .count()
                                        == numeric.size() - 1
                                && !row.get(0)
                                        .matches(
                                                "(?i).*(record|sample|vertical|horizontal|trigger|probe|number|version|zero).*")));
    }

    private static boolean isNumber(List<String> row, int column) {
        return column < row.size() && NUMBER.matcher(row.get(column)).matches();
    }

    private static double number(List<String> row, int column) {
        return isNumber(row, column) ? Double.parseDouble(row.get(column).replace(',', '.')) : Double.NaN;
    }

    /** Rigol gives it in place of a column of times. */
    private static double intervalIn(List<List<String>> rows) {
        for (int row = 0; row + 1 < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String word = rows.get(row).get(column).toLowerCase(Locale.ROOT);
                if (word.equals("increment")) {
                    return number(rows.get(row + 1), column);
                } else if (word.matches("tinc ?=.*")) {
                    return number(List.of(word.replaceAll("tinc ?= ?|s$", "")), 0);
                }
            }
        }
        return Double.NaN;
    }

    private static double unitOf(List<String> words) {
        return words.stream()
                .map(UNIT::matcher)
                .filter(Matcher::matches)
                .mapToDouble(unit -> switch (unit.group(1).toLowerCase(Locale.ROOT)) {
                    case "" -> 1;
                    case "m" -> 1e-3;
                    case "n" -> 1e-9;
                    case "p" -> 1e-12;
                    default -> 1e-6;
                })
                .findFirst()
                .orElse(1);
    }

    /** The word over the column, unless that is only its unit. */
    private String nameOf(List<String> words, List<List<String>> rows) {
        return Stream.concat(
                        words.stream().filter(word -> !word.matches("(?i)[(\\[]?m?(v|volts?|value)[)\\]]?")),
                        rows.stream()
                                .filter(row -> row.size() > 1 + channels.size()
                                        && row.get(0).equalsIgnoreCase("source"))
                                .map(row -> row.get(1 + channels.size())))
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse(Integer.toString(channels.size() + 1));
    }
}
