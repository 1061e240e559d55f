package io.dotclock.vbi.internal.teletext;

import io.dotclock.vbi.internal.text.Cell;
import io.dotclock.vbi.internal.text.Colour;
import io.dotclock.vbi.internal.text.TextGrid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Shows a page at level 1, with the characters of level 1.5, after EN 300 706, section 12.2. Flashing text is steady. */
public final class PageDisplay {
    private static final int BOX_OFF = 0x0A;
    private static final int BOX_ON = 0x0B;
    private static final int NORMAL_SIZE = 0x0C;
    private static final int DOUBLE_HEIGHT = 0x0D;
    private static final int MOSAIC_COLOURS = 0x10;
    private static final int CONCEAL = 0x18;
    private static final int JOINED = 0x19;
    private static final int SEPARATED = 0x1A;
    private static final int BLACK_BACKGROUND = 0x1C;
    private static final int NEW_BACKGROUND = 0x1D;
    private static final int HOLD = 0x1E;
    private static final int RELEASE = 0x1F;

    private final int subset;
    private final boolean onlyBoxes;
    private final boolean mayBeDouble;
    private Colour colour = Colour.WHITE;
    private Colour background = Colour.BLACK;
    private Cell.Style mosaicStyle = Cell.Style.MOSAIC;
    private boolean mosaics;
    private boolean boxed;
    private boolean doubled;
    private boolean concealed;
    private boolean holding;
    private Cell held = Cell.EMPTY;

    /** For one row. */
    private PageDisplay(int control, int row) {
        subset = control >> Packets.SUBSET_SHIFT & 7;
        onlyBoxes = (control & (Packets.SUBTITLE | Packets.NEWSFLASH)) != 0;
        mayBeDouble = row > 0 && row < 23;
    }

    public static TextGrid of(ReceivedPage page) {
        int control = page.header.control();
        Map<Integer, Integer> added = enhancements(page);
        Cell[][] cells = new Cell[ReceivedPage.ROWS][Packets.COLUMNS];
        for (int row = 0; row < cells.length; row++) {
            if (row > 0 && Arrays.stream(cells[row - 1]).anyMatch(cell -> cell.part() == Cell.Part.TOP)) {
                cells[row] =
                        Arrays.stream(cells[row - 1]).map(PageDisplay::below).toArray(Cell[]::new);
                continue;
            }
            boolean hidden = (control & (row == 0 ? Packets.HIDE_HEADER : Packets.HIDE_ROWS)) != 0;
            String label = row == 0 ? "  P" + Packets.nameOf(page.header.page()) : "";
            PageDisplay display = new PageDisplay(control, row);
            for (int column = 0; column < Packets.COLUMNS; column++) {
                int code = hidden ? ' ' : column < label.length() ? label.charAt(column) : page.rows[row][column];
                cells[row][column] = display.show(code, added.getOrDefault(row * Packets.COLUMNS + column, -1));
                display.obeyAfter(code, column + 1 < Packets.COLUMNS ? page.rows[row][column + 1] : ' ');
            }
        }
        return TextGrid.of(cells);
    }

    private static Cell below(Cell cell) {
        return cell.part() == Cell.Part.TOP
                ? new Cell(cell.character(), cell.colour(), cell.background(), cell.style(), Cell.Part.BOTTOM)
                : new Cell(' ', cell.colour(), cell.background(), Cell.Style.UPRIGHT, Cell.Part.WHOLE);
    }

    /** The characters of packet 26, by their place on the page. */
    private static Map<Integer, Integer> enhancements(ReceivedPage page) {
        Map<Integer, Integer> characters = new HashMap<>();
        int row = 0;
        for (int triplet : page.triplets) {
            int address = triplet & 63;
            int mode = triplet >> 6 & 31;
            if (triplet < 0 || (address == 63 && mode == 31)) {
                break;
            } else if (address < PageDraft.FIRST_ROW_ADDRESS && Latin.enhanced(triplet >> 6) >= 0) {
                characters.put(row * Packets.COLUMNS + address, Latin.enhanced(triplet >> 6));
            } else if (address >= PageDraft.FIRST_ROW_ADDRESS
                    && (mode == PageDraft.SET_POSITION || mode == 1 || mode == 7)) {
                // Setting a row's colour also moves there, and mode 7 goes to the header.
                row = mode == 7
                        ? 0
                        : address == PageDraft.FIRST_ROW_ADDRESS ? 24 : address - PageDraft.FIRST_ROW_ADDRESS;
            }
        }
        return characters;
    }

    /** {@code added} is a character from packet 26, or −1. */
    private Cell show(int code, int added) {
        switch (code) {
            case NORMAL_SIZE -> setDoubled(false);
            case CONCEAL -> concealed = true;
            case JOINED, SEPARATED -> mosaicStyle = code == JOINED ? Cell.Style.MOSAIC : Cell.Style.SEPARATED_MOSAIC;
            case BLACK_BACKGROUND, NEW_BACKGROUND -> background = code == NEW_BACKGROUND ? colour : Colour.BLACK;
            case HOLD -> holding = true;
            default -> {}
        }
        boolean mosaic = mosaics && (code & 0x20) != 0;
        held = mosaic ? cell((code & 0x1F) | (code & 0x40) >> 1, mosaicStyle) : held;
        return onlyBoxes && !boxed
                ? Cell.EMPTY
                : concealed
                        ? cell(' ', Cell.Style.UPRIGHT)
                        : added >= 0
                                ? cell(added, Cell.Style.UPRIGHT)
                                : mosaic || (code < ' ' && holding && mosaics)
                                        ? cell(held.character(), held.style())
                                        : cell(code < ' ' ? ' ' : Latin.character(code, subset), Cell.Style.UPRIGHT);
    }

    private void obeyAfter(int code, int next) {
        if ((code & ~MOSAIC_COLOURS) < 8) {
            colour = Colour.of(code);
            held = mosaics == (code >= MOSAIC_COLOURS) ? held : Cell.EMPTY;
            mosaics = code >= MOSAIC_COLOURS;
            concealed = false;
        }
        boxed = (code == BOX_ON && next == BOX_ON) || (boxed && code != BOX_OFF);
        holding &= code != RELEASE;
        setDoubled(doubled || (code == DOUBLE_HEIGHT && mayBeDouble));
    }

    private void setDoubled(boolean wanted) {
        held = wanted == doubled ? held : Cell.EMPTY;
        doubled = wanted;
    }

    private Cell cell(int character, Cell.Style style) {
        return new Cell(character, colour, background, style, doubled ? Cell.Part.TOP : Cell.Part.WHOLE);
    }
}
