package io.dotclock.engine.internal.osd;

import io.dotclock.chip.Blanking;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.signal.internal.Line;
import java.util.Arrays;

/** Reads out the dots that a chip shows on one line. */
final class DotScanner {
    /** The slots at the character level. */
    final DotRow lit = new DotRow();
    /** The slots that hide the picture, lit ones included. Drawn only for frame and total blanking. */
    final DotRow covered = new DotRow();

    private final ChipCore chip;
    private final GlyphMasks masks;
    /** For each cell, its index into the masks. */
    private final int[][] glyphs;
    /** For each cell, 1 unless it is transparent. */
    private final int[][] opaque;

    private final long[] noneOrAll = new long[2];
    /** For each row, whether any cell is opaque. */
    private final boolean[] occupied;

    /** For each row, the count of {@link #changes} at which it last looked different. */
    private final long[] rowChanges;

    private long changes;

    /** The rows that touch the line, of which a border can make two, and the line's height in each. */
    private final int[] foundRows = new int[2];

    private final int[] foundYs = new int[2];
    private int found;
    private long registerRevision;
    private long revision = -1;
    private boolean blinkedOff;

    DotScanner(ChipCore chip) {
        this.chip = chip;
        masks = new GlyphMasks(chip.model(), chip.font());
        glyphs = new int[chip.model().rows()][ChipModel.COLUMNS];
        opaque = new int[glyphs.length][ChipModel.COLUMNS];
        occupied = new boolean[glyphs.length];
        rowChanges = new long[glyphs.length];
    }

    static boolean hasBacking(Screen screen) {
        return screen.blanking() == Blanking.FRAME || screen.blanking() == Blanking.TOTAL;
    }

    /** Finds the text rows on a line, and returns false if there are none. */
    boolean locate(Line line) {
        Screen screen = chip.screen();
        refresh(screen, screen.blinkedOff(line.field));
        int fineness = masks.fineness;
        // On the fine grid the two fields are the two halves of a row of dots.
        int half = fineness == 2 && line.frame.inLowerField(line.number) ? 1 : 0;
        int y = fineness * (line.frame.linesAfterBroad(line.number) - screen.topLines()) + half;
        int margin = screen.blanking() == Blanking.FRAME ? fineness : 0;
        found = 0;
        for (int row = 0; row < glyphs.length; row++) {
            int size = screen.dotHeightLines(row);
            if (occupied[row] && y >= -margin * size && y < (masks.height + margin) * size) {
                foundRows[found] = row;
                foundYs[found++] = Math.floorDiv(y, size);
            }
            y -= masks.height * size;
        }
        return found > 0;
    }

    /** A number that stays the same, from frame to frame, for as long as the dots on the line located do. */
    long version() {
        return Math.max(rowChanges[foundRows[0]], rowChanges[foundRows[found - 1]]);
    }

    /** Draws the line located. */
    void scan() {
        lit.clear();
        covered.clear();
        for (int i = 0; i < found; i++) {
            drawRow(chip.screen(), foundRows[i], foundYs[i]);
        }
    }

    private void drawRow(Screen screen, int row, int y) {
        int size = screen.dotWidthTc(row);
        int cellSlots = masks.width * size;
        int left = masks.fineness * screen.leftTc();
        int maskLeft = left - masks.fineness * size;
        lit.or(maskLeft, cellSlots, masks.lit(size, y), glyphs[row]);
        if (screen.blanking() == Blanking.FRAME) {
            covered.or(maskLeft, cellSlots, masks.bordered(size, y), glyphs[row]);
        } else if (screen.blanking() == Blanking.TOTAL) {
            noneOrAll[1] = (1L << cellSlots) - 1;
            covered.or(left, cellSlots, noneOrAll, opaque[row]);
        }
    }

    private void refresh(Screen screen, boolean off) {
        if (revision == chip.revision() && blinkedOff == off) {
            return;
        }
        revision = chip.revision();
        blinkedOff = off;
        changes++;
        if (registerRevision != chip.registerRevision()) {
            registerRevision = chip.registerRevision();
            Arrays.fill(rowChanges, changes);
        }
        for (int row = 0; row < glyphs.length; row++) {
            boolean wasOccupied = occupied[row];
            occupied[row] = false;
            for (int column = 0; column < ChipModel.COLUMNS; column++) {
                int glyph = glyph(screen, row, column);
                int hides = screen.code(row, column) == Screen.TRANSPARENT ? 0 : 1;
                if (glyph != glyphs[row][column] || hides != opaque[row][column]) {
                    rowChanges[row] = changes;
                }
                glyphs[row][column] = glyph;
                opaque[row][column] = hides;
                occupied[row] |= hides == 1;
            }
            // Its border may have lain on the lines of a neighbour.
            if (wasOccupied && !occupied[row]) {
                Arrays.fill(rowChanges, changes);
            }
        }
    }

    /** A reversed cell blinks between reversed and normal; any other between shown and hidden. */
    private int glyph(Screen screen, int row, int column) {
        int code = screen.code(row, column);
        if (code == Screen.TRANSPARENT) {
            return masks.empty;
        }
        if (!screen.marked(row, column)) {
            return code;
        }
        if (screen.reverse()) {
            return blinkedOff ? code : code + masks.reversed;
        }
        return blinkedOff ? masks.empty : code;
    }
}
