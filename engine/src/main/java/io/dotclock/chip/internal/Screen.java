package io.dotclock.chip.internal;

import io.dotclock.chip.Background;
import io.dotclock.chip.Blanking;
import io.dotclock.chip.ChipModel;

/**
 * What a chip's registers and memories ask for, in terms that are the same for every chip. It is a view that the chip
 * keeps up to date: ask the chip for it again after a write. Rows and columns count from 0.
 */
public final class Screen {
    /** The code of a cell that shows nothing in any blanking mode. */
    public static final int TRANSPARENT = -1;

    private final ChipModel model;
    private final int[] codes;
    private final boolean[] marked;

    final int[] dotWidthsTc;
    final int[] dotHeightsLines;
    int leftTc;
    int topLines;
    boolean displayOn;
    boolean internalSync;
    boolean nonInterlaced;
    boolean burst;
    boolean crystalDotClock;
    boolean oscillatorStop;

    boolean reverse;
    Background background = Background.GREY;
    Blanking blanking = Blanking.OFF;
    int blinkPeriodFields = 1;
    int blinkVisibleFields = 1;
    int syncsToJudge;

    Screen(ChipModel model) {
        this.model = model;
        codes = new int[model.rows() * ChipModel.COLUMNS];
        marked = new boolean[codes.length];
        dotWidthsTc = new int[model.rows()];
        dotHeightsLines = new int[model.rows()];
    }

    void put(int row, int column, int code, boolean mark) {
        codes[row * ChipModel.COLUMNS + column] = code;
        marked[row * ChipModel.COLUMNS + column] = mark;
    }

    /** A glyph code, or {@link #TRANSPARENT}. */
    public int code(int row, int column) {
        return codes[row * ChipModel.COLUMNS + column];
    }

    /** Whether the cell has its FL or attribute bit set, and so obeys blinking and reverse video. */
    public boolean marked(int row, int column) {
        return marked[row * ChipModel.COLUMNS + column];
    }

    /** Dot clocks from the trailing edge of line sync to the first column. */
    public int leftTc() {
        return leftTc;
    }

    /** Lines from the first that starts after the broad pulses to the first row. */
    public int topLines() {
        return topLines;
    }

    public int dotWidthTc(int row) {
        return dotWidthsTc[row];
    }

    public int dotHeightLines(int row) {
        return dotHeightsLines[row];
    }

    public boolean displayOn() {
        return displayOn;
    }

    public boolean internalSync() {
        return internalSync;
    }

    public boolean nonInterlaced() {
        return nonInterlaced;
    }

    public boolean burst() {
        return burst;
    }

    public boolean crystalDotClock() {
        return crystalDotClock;
    }

    /** OSC STP acts only with external sync and the display off, so the picture passes through either way. */
    public boolean oscillatorsStopped() {
        return oscillatorStop && !internalSync && !displayOn;
    }

    /** Whether marked cells are in reverse video. */
    public boolean reverse() {
        return reverse;
    }

    public Background background() {
        return background;
    }

    public Blanking blanking() {
        return blanking;
    }

    /** Whether marked cells are in the dark part of a blink in this field of the signal. */
    public boolean blinkedOff(long field) {
        return field % blinkPeriodFields >= blinkVisibleFields;
    }

    /** The well-timed line syncs in a row that raise SYNC_JDG; 0 if it stays low. */
    public int syncsToJudge() {
        return syncsToJudge;
    }

    String text(int row) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < ChipModel.COLUMNS; column++) {
            text.append(model.character(code(row, column)));
        }
        return text.toString();
    }
}
