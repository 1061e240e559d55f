package io.dotclock.formats.internal;

import io.dotclock.formats.Spelling;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's limits for measurements. Each line has a name, the least and the most that do not fail, and if wanted the least and the
 * most that pass without caution. A dash or an empty cell means no limit. A heading may put the columns in another order, among others
 * that hold notes.
 */
public final class LimitsFile {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,15}\\.?\\d{0,20}|\\.\\d{1,20})([eE][+-]?\\d{1,2})?");

    private static final List<String> COLUMNS = List.of("name", "min", "max", "pass_min", "pass_max");

    private static final Pattern COMMENT = Pattern.compile("(?s)(^|\\s)(#(?!" + Tokens.SPREADSHEET_ERROR + ")|//).*");
    private static final Pattern TAB = Pattern.compile("\t");
    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern GAP = Pattern.compile("\\s{2,}|\t");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final List<Pattern> SEPARATORS = List.of(TAB, SEMICOLON, COMMA, SPACE, GAP);

    /** With no heading, a note is told by its first word, which must not be a unit that the numbers might be in. */
    private static final Pattern NOTE =
            Pattern.compile("(?s)(?!([mkuµμn]?(v|s|hz)|volts?|ire|db|deg|degrees|percent|ppm)\\b)\\(?\\p{L}{2}.*");

    private static final int MAX_NOTE_LINES = 100;

    private final TextFile file;
    private final Set<String> names;
    private final Map<String, double[]> limits = new LinkedHashMap<>();
    private List<String> header = COLUMNS;

    /** The heading's; null while there is none. */
    private @Nullable Pattern separator;

    private LimitsFile(TextFile file, Set<String> names) {
        this.file = file;
        this.names = names;
    }

    /** By name: fail below, pass from, pass to, fail above. */
    public static Map<String, double[]> read(Path path, Set<String> names) {
        try (TextFile file = TextFile.open(path)) {
            return new LimitsFile(file, names).readAll();
        }
    }

    private Map<String, double[]> readAll() {
        // A line that makes no sense is a title if a heading follows it.
        BadInputException unlessTitle = null;
        for (String line = nextRow(); line != null; line = nextRow()) {
            if (limits.isEmpty() && readHeading(line)) {
                unlessTitle = null;
            } else if (!COMMENT.matcher(line).replaceFirst("").matches("[\\s,;\"]*|sep=.")) {
                try {
                    readRow(line);
                } catch (BadInputException e) {
                    if (separator != null || !limits.isEmpty() || names.stream().anyMatch(line::startsWith)) {
                        throw unlessTitle != null ? unlessTitle : e;
                    }
                    unlessTitle = unlessTitle != null ? unlessTitle : e;
                }
            }
        }
        if (unlessTitle != null) {
            throw unlessTitle;
        }
        if (limits.isEmpty()) {
            throw new BadInputException(file.name() + " holds no limits; a line reads like: sync_amplitude 290 310");
        }
        return limits;
    }

    /** In lower case. A spreadsheet puts a note of several lines in quotes. */
    private @Nullable String nextRow() {
        String row = file.readLine();
        if (row == null) {
            return null;
        }
        for (int lines = 1; goesOn(row); lines++) {
            String more = file.readLine();
            if (more == null || lines == MAX_NOTE_LINES) {
                throw file.error("a quote in the row " + TextFile.quote(row) + " is never closed");
            }
            row = row.concat(" " + more);
        }
        return row.replace('\u2212', '-').toLowerCase(Locale.ROOT);
    }

    private boolean goesOn(String row) {
        Matcher comment = COMMENT.matcher(row);
        return separator != null
                && Cells.endsInQuotes(row, separator)
                && (!comment.find() || Cells.endsInQuotes(row.substring(0, comment.start()), separator));
    }

    /** The separator is the one that brings out most of the columns. */
    private boolean readHeading(String line) {
        long most = 0;
        for (Pattern candidate : SEPARATORS) {
            List<String> cells = cells(COMMENT.matcher(line).replaceFirst(""), candidate);
            long known = COLUMNS.stream().filter(cells::contains).count();
            if (cells.contains("name") && known > most) {
                most = known;
                header = cells;
                separator = candidate;
            }
        }
        return most > 0;
    }

    /** Tries the heading's separator first, since a note may hold any of the others. */
    private void readRow(String line) {
        List<List<String>> readings = new ArrayList<>();
        if (separator != null) {
            readings.add(withoutComment(cells(line, separator), separator));
        }
        String bare = COMMENT.matcher(line).replaceFirst("");
        readings.add(cells(bare, likeliestSeparator(bare)));
        readings.add(cells(bare, GAP));
        readings.add(cells(bare.replace('"', ' '), likeliestSeparator(bare)));
        if (readings.contains(header)) {
            return;
        }
        if (!header.contains("min") && !header.contains("max")) {
            throw file.error("the heading should name the columns " + String.join(", ", COLUMNS));
        }
        List<BadInputException> refusals = new ArrayList<>();
        for (List<String> row : readings) {
            try {
                add(row);
                return;
            } catch (BadInputException e) {
                refusals.add(e);
            }
        }
        throw refusals.get(readings.get(0).size() < 2 ? 1 : 0);
    }

    private void add(List<String> reading) {
        List<String> row = withoutNote(reading);
        if (row.size() > header.size() || row.size() < 2) {
            throw file.error("give a name, a least and a most, as in: sync_amplitude 290 310 # a note");
        }
        List<String> cells = COLUMNS.stream()
                .map(header::indexOf)
                .map(column -> column >= 0 && column < row.size() ? row.get(column) : "")
                .toList();
        String name = cells.get(0);
        if (!names.contains(name)) {
            throw file.error(TextFile.quote(name) + " is not a measurement"
                    + Spelling.suggestion(name, names).orElse("; 'dotclock analyze' lists them"));
        }
        if (limits.putIfAbsent(name, limit(cells, file)) != null) {
            throw file.error(name + " has its limits already");
        }
    }

    /** Drops the note that ends a row, however many cells it has fallen into, unless it could be a limit. */
    private List<String> withoutNote(List<String> row) {
        if (separator == null) {
            for (int start = 3; start < row.size() && start <= COLUMNS.size(); start++) {
                if (NOTE.matcher(row.get(start)).matches()) {
                    boolean hidesALimit = start < COLUMNS.size() && areNumbers(row, start + 1, start + 3);
                    return hidesALimit ? row : row.subList(0, start);
                }
            }
            return row;
        }
        int last = header.size() - 1;
        // Between commas, a number may be the decimals of the limit before it.
        boolean isNote = row.size() > header.size()
                && !COLUMNS.contains(header.get(last))
                && !areNumbers(row, last, separator.equals(COMMA) ? last + 1 : row.size());
        return isNote ? row.subList(0, last) : row;
    }

    private static boolean areNumbers(List<String> row, int from, int to) {
        return to <= row.size() && row.subList(from, to).stream().allMatch(NUMBER.asMatchPredicate());
    }

    /** In a note that has a cell of its own, {@code #} is just a sign. */
    private List<String> withoutComment(List<String> row, Pattern separator) {
        for (int column = 0; column < row.size(); column++) {
            Matcher comment = COMMENT.matcher(row.get(column));
            boolean isNote = column < header.size() && !COLUMNS.contains(header.get(column));
            if (comment.find() && (!isNote || (separator.equals(SPACE) && comment.start() == 0))) {
                List<String> kept = new ArrayList<>(row.subList(0, column));
                kept.add(comment.replaceFirst("").strip());
                return withoutEmptyEnd(kept);
            }
        }
        return row;
    }

    /** What follows the row's first word. Tabs that are mixed with spaces only line the columns up. */
    private static Pattern likeliestSeparator(String line) {
        if (line.matches("\\s*+[^,;\\s]*+\\s*+[,;].*")) {
            return line.replaceFirst("[^,;]*", "").startsWith(";") ? SEMICOLON : COMMA;
        }
        String beforeNote = line.strip().replaceFirst("\t\"?\\(?\\p{L}.*", "");
        return line.contains("\t") && !beforeNote.matches(".*[^\\s] +[^\\s].*") ? TAB : SPACE;
    }

    /** A comma that does not part the cells is a decimal point. */
    private static List<String> cells(String line, Pattern separator) {
        boolean aligned = separator.equals(SPACE) || separator.equals(GAP);
        return withoutEmptyEnd(Cells.split(aligned ? line.strip() : line, separator).stream()
                .map(cell -> cell.replace(',', '.'))
                .toList());
    }

    private static List<String> withoutEmptyEnd(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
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
