package io.dotclock.formats.internal;

import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A user's limits for measurements. Each line has a name, the least and the most that do not fail, and if wanted the least and the
 * most that pass without caution. A dash or an empty cell means no limit. A heading may put the columns in another order, among others.
 */
public final class LimitsFile {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,15}\\.?\\d{0,20}|\\.\\d{1,20})([eE][+-]?\\d{1,2})?");

    private static final List<String> COLUMNS = List.of("name", "min", "max", "pass_min", "pass_max");

    private LimitsFile() {}

    /** By name: fail below, pass from, pass to, fail above. */
    public static Map<String, double[]> read(Path path, Set<String> names) {
        Map<String, double[]> limits = new LinkedHashMap<>();
        try (TextFile file = TextFile.open(path)) {
            List<String> header = COLUMNS;
            for (String line = file.readLine(); line != null; line = file.readLine()) {
                List<String> row = cells(line.replaceFirst("(?s)(^|\\s)(#|//).*", "")
                        .replace('"', ' ')
                        .replace('\u2212', '-')
                        .toLowerCase(Locale.ROOT));
                if (limits.isEmpty() && row.contains("name")) {
                    header = row;
                }
                if (row.isEmpty() || row.equals(header) || line.matches("sep=.")) {
                    continue;
                }
                if (row.size() > header.size() || row.size() < 2) {
                    throw file.error("give a name, a least and a most, as in: sync_amplitude 290 310");
                }
                List<String> cells = COLUMNS.stream()
                        .map(header::indexOf)
                        .map(column -> column >= 0 && column < row.size() ? row.get(column) : "")
                        .toList();
                if (!header.contains("min") && !header.contains("max")) {
                    throw file.error("the heading should name the columns " + String.join(", ", COLUMNS));
                }
                String name = cells.get(0);
                if (!names.contains(name)) {
                    throw file.error(TextFile.quote(name) + " is not a measurement"
                            + Spelling.suggestion(name, names).orElse("; 'dotclock analyze' lists them"));
                }
                if (limits.put(name, limit(cells, file)) != null) {
                    throw file.error(name + " has its limits already");
                }
            }
            if (limits.isEmpty()) {
                throw new BadInputException(path + " holds no limits; a line reads like: sync_amplitude 290 310");
            }
        }
        return limits;
    }

    /** Where semicolons or tabs part the cells, a comma is a decimal point. */
    private static List<String> cells(String line) {
        String separator = line.contains(";")
                ? ";"
                : line.matches("\\s*+[^,\\s]*+\\s*+,.*")
                        ? ","
                        : line.contains("\t") && !line.strip().matches(".*[^\\s] +[^\\s].*") ? "\t" : "\\s+";
        List<String> cells =
                new ArrayList<>(Arrays.stream((separator.length() == 1 ? line : line.strip()).split(separator, -1))
                        .map(cell -> cell.strip().replace(',', '.'))
                        .toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static double[] limit(List<String> cells, TextFile file) {

        double failBelow = number(cells, 1, Double.NEGATIVE_INFINITY, file);
        double failAbove = number(cells, 2, Double.POSITIVE_INFINITY, file);
        double[] limit = {failBelow, number(cells, 3, failBelow, file), number(cells, 4, failAbove, file), failAbove};
        if (limit[0] > limit[1] || limit[1] > limit[2] || limit[2] > limit[3]) {
            throw file.error("the least comes before the most, and the range without caution lies within them");
        }
        return limit;
    }

    private static double number(List<String> cells, int index, double none, TextFile file) {
        String cell = cells.get(index);
        if (cell.isEmpty() || cell.equals("-")) {
            return none;
        }
        if (!NUMBER.matcher(cell).matches()) {
            throw file.error(TextFile.quote(cell) + " is not a number; leave the unit out");
        }
        return Double.parseDouble(cell);
    }
}
