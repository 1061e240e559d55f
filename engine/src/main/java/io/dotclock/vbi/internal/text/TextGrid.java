package io.dotclock.vbi.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A screen of cells, by row. */
public record TextGrid(List<List<Cell>> rows) {
    static final int CELL_WIDTH = Glyphs.WIDTH;
    static final int CELL_HEIGHT = Glyphs.HEIGHT;

    public static TextGrid of(Cell[][] cells) {
        return new TextGrid(Arrays.stream(cells).map(List::of).toList());
    }

    public String text() {
        return rows.stream().map(row -> Cell.textOf(row).stripTrailing() + "\n").collect(Collectors.joining());
    }

    /** The rows that have any. */
    public List<List<Word>> words() {
        return rows.stream()
                .map(TextGrid::wordsOf)
                .filter(row -> !row.isEmpty())
                .toList();
    }

    /** Whether all its words are in the upper half. */
    public boolean isAtTop() {
        return rows.stream().skip(rows.size() / 2).allMatch(row -> wordsOf(row).isEmpty());
    }

    /** In dots. */
    public int width() {
        return CELL_WIDTH * rows.get(0).size();
    }

    public int height() {
        return CELL_HEIGHT * rows.size();
    }

    /** By row from the top. Where the picture shows through it is 0. */
    public int[] argb() {
        int[] argb = new int[width() * height()];
        for (int y = 0; y < height(); y++) {
            for (int column = 0, at = y * width(); column < rows.get(0).size(); column++) {
                Cell cell = rows.get(y / CELL_HEIGHT).get(column);
                int dots = dots(cell, y % CELL_HEIGHT);
                int lit = 0xFF000000 | cell.colour().rgb();
                int unlit = cell.background() == null
                        ? 0
                        : 0xFF000000 | cell.background().rgb();
                for (int x = 0; x < CELL_WIDTH; x++) {
                    argb[at++] = (dots >> x & 1) == 0 ? unlit : lit;
                }
            }
        }
        return argb;
    }

    private static List<Word> wordsOf(List<Cell> row) {
        return Word.split(row.stream()
                .map(cell -> cell.isMosaic() || cell.part() == Cell.Part.BOTTOM ? Cell.EMPTY : cell)
                .toList());
    }

    private static int dots(Cell cell, int cellRow) {
        int y = switch (cell.part()) {
            case WHOLE -> cellRow;
            case TOP -> cellRow / 2;
            case BOTTOM -> (CELL_HEIGHT + cellRow) / 2;
        };
        if (!cell.isMosaic()) {
            return Glyphs.row(cell.character(), y, cell.style() == Cell.Style.ITALIC);
        }
        // The three bands are 6, 8 and 6 dots high. Separated blocks lose two dots on the left and below.
        int blocks = cell.character() >> (y < 6 ? 0 : y < 14 ? 2 : 4);
        int block = cell.style() == Cell.Style.MOSAIC ? 0x3F : y / 2 == 2 || y / 2 == 6 || y / 2 == 9 ? 0 : 0x3C;
        return (blocks & 1) * block | ((blocks >> 1 & 1) * block) << (CELL_WIDTH / 2);
    }
}
