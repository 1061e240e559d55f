package io.dotclock.chip.internal.firmware;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Where a caption's cells go: their rows and columns on the chip, and the start position in its registers. */
public final class Layout {

    private static final int MAX_POSITION = 63;

    /** Every cell of the screen, by row. */
    public final Markup.Cell[][] cells;

    final int hp;
    final int vp;

    /** One direction of the picture, in dot clocks or lines from the chip's origin. */
    private record Axis(double start, double length, int step, int cellSize, int cellCount) {
        int fitting() {
            return Math.min(cellCount, (int) ((length - step) / cellSize));
        }

        int safelyFitting() {
            return Math.min(fitting(), (int) (length * (1 - 2 * Aperture.SAFE_MARGIN) / cellSize));
        }

        /** Where a block starts, from 0 at the near side of the safe area to 1 at the far side. */
        double place(int cellsInBlock, double share) {
            double spare = length * (1 - 2 * Aperture.SAFE_MARGIN) - cellsInBlock * cellSize;
            return start + length * Aperture.SAFE_MARGIN + spare * (spare < 0 ? 0.5 : share);
        }

        /** The empty cells to put first, where the position register alone cannot reach. */
        int padding(double place, int cellsInBlock) {
            int needed = (int) Math.ceil((place - MAX_POSITION * step) / cellSize);
            return Math.max(0, Math.min(needed, cellCount - cellsInBlock));
        }

        /** Rounds towards the middle of the picture, and so never out of the safe area. */
        int position(double place, int padding, double share) {
            double steps = (place - padding * cellSize) / step;
            return (int) Math.max(0, Math.min(MAX_POSITION, Math.floor(steps + 1 - share - 1e-9 * (1 - share))));
        }
    }

    public Layout(List<Markup.TextRow> text, CaptionStyle style, ChipCore chip, StandardParameters spec) {
        ChipModel model = chip.model();
        int size = style.size;
        if (size < 1 || size > model.maxSize()) {
            throw new BadInputException("the " + model + " has sizes 1 to " + model.maxSize() + ", not " + size);
        }
        double tcPerUs = chip.dotClockHz().toDouble() / 1e6;
        double startUs = spec.timing().pictureStartUs();
        Axis across = new Axis(
                (startUs - spec.timing().syncUs()) * tcPerUs,
                (spec.pictureEndUs() - startUs) * tcPerUs,
                chip.controls().positionStep(),
                size * model.glyphWidth(),
                ChipModel.COLUMNS);
        // The LC74730M can enlarge only its first two rows.
        int usableRows = model.takesCommands() && size > 1 ? 2 : model.rows();
        Axis down = spec.lines() == 625
                ? new Axis(19, 288, chip.controls().positionStep(), size * model.glyphHeight(), usableRows)
                : new Axis(15, 241, chip.controls().positionStep(), size * model.glyphHeight(), usableRows);

        List<List<Markup.Cell>> rows =
                text.stream().map(row -> row.within(across.safelyFitting())).toList();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        if (width > across.fitting() || rows.size() > down.fitting()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the text is %d characters wide and %d high, but at size %d the %s shows %d by %d; shorten it or break it with \\n, or let a row {crawl}",
                    width,
                    rows.size(),
                    size,
                    model,
                    across.fitting(),
                    down.fitting()));
        }
        double left = across.place(width, style.across);
        double top = down.place(rows.size(), style.down);
        int leftPadding = across.padding(left, width);
        int topPadding = down.padding(top, rows.size());
        hp = across.position(left, leftPadding, style.across);
        vp = down.position(top, topPadding, style.down);

        cells = new Markup.Cell[model.rows()][ChipModel.COLUMNS];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, Markup.Cell.BLANK));
        for (int i = 0; i < rows.size(); i++) {
            List<Markup.Cell> row = rows.get(i);
            int indent = leftPadding + (int) ((width - row.size()) * style.across);
            System.arraycopy(row.toArray(Markup.Cell[]::new), 0, cells[topPadding + i], indent, row.size());
        }
    }
}
