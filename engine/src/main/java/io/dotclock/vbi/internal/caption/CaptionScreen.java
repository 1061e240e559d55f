package io.dotclock.vbi.internal.caption;

import io.dotclock.vbi.internal.teletext.Hamming;
import io.dotclock.vbi.internal.text.Cell;
import io.dotclock.vbi.internal.text.Colour;
import io.dotclock.vbi.internal.text.TextGrid;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;

/** A decoder for the first channel: pop-on, roll-up and paint-on. */
public final class CaptionScreen {
    private static final int SECOND_CHANNEL = 0x0800;

    private Cell[][] shown = blank();
    private Cell[][] hidden = blank();

    /** The command that set it. */
    private int mode = CaptionCodes.POP_ON;

    private int row = CaptionCodes.ROWS - 1;
    private int column;
    private Colour colour = Colour.WHITE;
    private boolean italic;
    private boolean ours = true;
    private int lastCommand;
    private boolean changed;

    public TextGrid shown() {
        return TextGrid.of(shown);
    }

    /** Takes a pair with its parity. Returns whether what is shown may have changed. */
    public boolean take(int pair) {
        int first = Hamming.withoutParity(pair >> 8);
        int second = Hamming.withoutParity(pair);
        changed = false;
        if (CaptionCodes.isCommand(pair)) {
            boolean obeyed = (first | second) >= 0 && pair != lastCommand;
            lastCommand = obeyed ? pair : 0;
            ours = obeyed ? (pair & SECOND_CHANNEL) == 0 : ours;
            if (obeyed && ours) {
                obey(pair & 0x7F7F);
            }
        } else if ((pair & 0x7F7F) != 0) {
            lastCommand = 0;
            for (int code : new int[] {first, second}) {
                if (ours && (code < 0 || code >= ' ')) {
                    put(CaptionCodes.characterOf(code < 0 ? 0x7F : code));
                }
            }
        }
        return changed;
    }

    private void obey(int code) {
        switch (code) {
            case CaptionCodes.POP_ON, CaptionCodes.PAINT_ON, CaptionCodes.TEXT_RESTART, CaptionCodes.TEXT_RESUME ->
                mode = code;
            case CaptionCodes.ROLL_UP_2, CaptionCodes.ROLL_UP_3, CaptionCodes.ROLL_UP_4 -> startRolling(code);
            case CaptionCodes.ERASE_SHOWN -> show(blank());
            case CaptionCodes.ERASE_HIDDEN -> hidden = blank();
            case CaptionCodes.SWAP -> {
                Cell[][] loaded = hidden;
                hidden = shown;
                show(loaded);
                mode = CaptionCodes.POP_ON;
            }
            default -> {
                if (!isInTextMode()) {
                    edit(code);
                }
            }
        }
    }

    private void edit(int code) {
        if (code == CaptionCodes.NEW_ROW && rollingRows() > 0) {
            moveRollingRows(row - 1, rollingRows() - 1);
            column = 0;
            setStyle(0);
        } else if (code == CaptionCodes.BACKSPACE || code == CaptionCodes.DELETE_TO_END) {
            column = Math.max(0, column - (code == CaptionCodes.BACKSPACE ? 1 : 0));
            Arrays.fill(
                    written()[row],
                    column,
                    code == CaptionCodes.BACKSPACE ? column + 1 : CaptionCodes.COLUMNS,
                    Cell.EMPTY);
        } else if (CaptionCodes.ROW_CODES.contains(code & ~31)) {
            int next = Math.max(rollingRows() - 1, CaptionCodes.ROW_CODES.indexOf(code & ~31));
            if (rollingRows() > 0 && next != row) {
                moveRollingRows(next, rollingRows());
            }
            row = next;
            column = (code & CaptionCodes.INDENT) == 0 ? 0 : 2 * (code & 14);
            setStyle(0);
            setStyle((code & CaptionCodes.INDENT) == 0 ? code : 0);
        } else if ((code & ~15) == CaptionCodes.MID_ROW) {
            put(' ');
            setStyle(code);
        } else if ((code & ~3) == CaptionCodes.TAB) {
            column = Math.min(CaptionCodes.COLUMNS - 1, column + (code & 3));
        } else if (CaptionCodes.characterOf(code) >= 0) {
            column = Math.max(0, column - (CaptionCodes.isExtended(code) ? 1 : 0));
            put(CaptionCodes.characterOf(code));
        }
    }

    private void startRolling(int code) {
        if (rollingRows() == 0 && !isInTextMode()) {
            show(blank());
            hidden = blank();
            row = CaptionCodes.ROWS - 1;
            column = 0;
        }
        mode = code;
    }

    /** Keeps so many rows up to the cursor's, and makes another the last of them. */
    private void moveRollingRows(int toRow, int count) {
        Cell[][] moved = blank();
        for (int i = 0; i < count && i <= Math.min(row, toRow); i++) {
            moved[toRow - i] = shown[row - i];
        }
        show(moved);
    }

    private void setStyle(int code) {
        italic = (code & 14) == CaptionCodes.ITALICS;
        colour = italic ? colour : CaptionCodes.COLOURS.get((code & 14) / 2);
    }

    /** What does not fit overwrites the last column. */
    private void put(int character) {
        if (!isInTextMode()) {
            column = Math.min(column + 1, CaptionCodes.COLUMNS);
            written()[row][column - 1] = Cell.of(character, colour, italic);
        }
    }

    private Cell[][] written() {
        changed |= mode != CaptionCodes.POP_ON;
        return mode == CaptionCodes.POP_ON ? hidden : shown;
    }

    private void show(Cell[][] cells) {
        shown = cells;
        changed = true;
    }

    private int rollingRows() {
        return mode >= CaptionCodes.ROLL_UP_2 && mode <= CaptionCodes.ROLL_UP_4 ? 2 + mode - CaptionCodes.ROLL_UP_2 : 0;
    }

    private boolean isInTextMode() {
        return mode == CaptionCodes.TEXT_RESTART || mode == CaptionCodes.TEXT_RESUME;
    }

    private static Cell[][] blank() {
        return Stream.generate(() ->
                        Collections.nCopies(CaptionCodes.COLUMNS, Cell.EMPTY).toArray(Cell[]::new))
                .limit(CaptionCodes.ROWS)
                .toArray(Cell[][]::new);
    }
}
