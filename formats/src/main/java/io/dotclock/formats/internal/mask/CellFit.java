package io.dotclock.formats.internal.mask;

import io.dotclock.chip.ChipModel;
import io.dotclock.signal.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Puts the glyphs of a font into a chip's cell. A font whose own cell fits is centred. In any other, only the glyphs
 * that the chip uses count: they keep a common baseline, and each is reduced if it must be.
 */
final class CellFit {
    /** Reduced by more than this, letters are no longer those of the font. */
    private static final int MAX_REDUCTION = 3;
    /** What it costs, in changed dots, to merge one line more than is even. */
    private static final double UNEVENNESS_COST = 0.6;

    private final int fromWidth;
    private final int fromHeight;
    private final int width;
    private final int height;
    private final int capitalTop;
    private final int baseline;
    private final int newCapitalHeight;
    private final int newBaseline;
    private int reduced;

    /** @param glyphs by character, each within a cell of {@code fromWidth} by {@code fromHeight} */
    CellFit(String name, int fromWidth, int fromHeight, IntFunction<Glyph> glyphs, ChipModel model) {
        this.fromWidth = fromWidth;
        this.fromHeight = fromHeight;
        width = model.glyphWidth();
        height = model.glyphHeight();
        List<Glyph> used = drawn(IntStream.range(0, model.glyphs()).map(model::character), glyphs);
        List<Glyph> capitals = drawn((Likeness.CAPITALS + Likeness.DIGITS).chars(), glyphs);
        List<Glyph> typical = capitals.isEmpty() ? used : capitals;
        capitalTop = median(typical, glyph -> glyph.top);
        baseline = Math.max(capitalTop, median(typical, glyph -> glyph.bottom));
        boolean fits = fromWidth >= 1 && fromWidth <= width && fromHeight >= 1 && fromHeight <= height;
        if (!fits && (used.isEmpty() || baseline - capitalTop > MAX_REDUCTION * height)) {
            throw new BadInputException(name + " has glyphs of " + fromWidth + " x " + fromHeight
                    + ", but those of the " + model + " must fit " + width + " x " + height + "; use a smaller font");
        }
        int above = capitalTop - used.stream().mapToInt(g -> g.top).min().orElse(0);
        int below = used.stream().mapToInt(g -> g.bottom).max().orElse(0) - baseline;
        newCapitalHeight = Math.min(baseline - capitalTop, height - Math.max(1, Math.min(below, height / 6)));
        int spare = height - newCapitalHeight;
        int newBelow = Math.min(below, spare) + Math.max(0, spare - above - below + 1) / 2;
        newBaseline = height - newBelow;
    }

    Glyph place(Glyph glyph) {
        if (glyph.isEmpty()) {
            return glyph;
        }
        Glyph upright = fromHeight <= height ? moved(glyph, 0, (height - fromHeight) / 2) : onBaseline(glyph);
        if (upright.height() < glyph.height() || (fromWidth > width && glyph.width() >= width)) {
            reduced++;
        }
        return fromWidth <= width ? moved(upright, (width - fromWidth) / 2, 0) : centred(upright);
    }

    /** How many of the glyphs placed so far had to be made smaller. */
    int reduced() {
        return reduced;
    }

    private Glyph onBaseline(Glyph glyph) {
        int top = Math.min(glyph.top, capitalTop);
        int upper = Math.min(newBaseline, newCapitalHeight + capitalTop - top);
        int bottom = Math.max(glyph.bottom, baseline);
        List<BitSet> rows = merged(lines(top, baseline, glyph.width(), (y, x) -> glyph.lit(glyph.left + x, y)), upper);
        rows.addAll(merged(
                lines(baseline, bottom, glyph.width(), (y, x) -> glyph.lit(glyph.left + x, y)), height - newBaseline));
        int first = newBaseline - upper;
        return new Glyph(
                glyph.left,
                first,
                glyph.width(),
                rows.size(),
                (x, y) -> rows.get(y - first).get(x - glyph.left));
    }

    /** Leaves a column free, to part the glyph from the next. */
    private Glyph centred(Glyph glyph) {
        List<BitSet> columns = merged(lines(glyph.left, glyph.right, height, glyph::lit), width - 1);
        int first = (width - columns.size()) / 2;
        return new Glyph(
                first,
                0,
                columns.size(),
                height,
                (x, y) -> columns.get(x - first).get(y));
    }

    private static Glyph moved(Glyph glyph, int right, int down) {
        return new Glyph(
                glyph.left + right,
                glyph.top + down,
                glyph.width(),
                glyph.height(),
                (x, y) -> glyph.lit(x - right, y - down));
    }

    private static List<BitSet> lines(int from, int to, int length, Glyph.Dots lineAndDot) {
        List<BitSet> lines = new ArrayList<>();
        for (int line = from; line < to; line++) {
            BitSet dots = new BitSet();
            for (int dot = 0; dot < length; dot++) {
                dots.set(dot, lineAndDot.lit(line, dot));
            }
            lines.add(dots);
        }
        return lines;
    }

    /**
     * Merges neighbouring lines until at most {@code count} are left, in the way that changes the fewest dots. Plain
     * scaling would drop thin strokes or close the gaps between them.
     */
    private static List<BitSet> merged(List<BitSet> lines, int count) {
        if (lines.size() <= count) {
            return lines;
        }
        double even = (double) lines.size() / count;
        // The least cost of making so many lines out of the first so many, and where the last of them then starts.
        double[][] cost = new double[count + 1][lines.size() + 1];
        int[][] start = new int[count + 1][lines.size() + 1];
        Arrays.stream(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        cost[0][0] = 0;
        for (int made = 1; made <= count; made++) {
            for (int end = made; end <= lines.size(); end++) {
                BitSet union = new BitSet();
                int litBefore = 0;
                for (int from = end - 1; from >= made - 1; from--) {
                    union.or(lines.get(from));
                    litBefore += lines.get(from).cardinality();
                    int size = end - from;
                    double total = cost[made - 1][from]
                            + (size * union.cardinality() - litBefore)
                            + UNEVENNESS_COST * (size - even) * (size - even);
                    if (total < cost[made][end]) {
                        cost[made][end] = total;
                        start[made][end] = from;
                    }
                }
            }
        }
        List<BitSet> merged = new ArrayList<>();
        for (int made = count, end = lines.size(); made > 0; end = start[made][end], made--) {
            BitSet union = new BitSet();
            lines.subList(start[made][end], end).forEach(union::or);
            merged.add(0, union);
        }
        return merged;
    }

    private static List<Glyph> drawn(IntStream characters, IntFunction<Glyph> glyphs) {
        return characters.mapToObj(glyphs).filter(glyph -> !glyph.isEmpty()).toList();
    }

    private static int median(List<Glyph> glyphs, ToIntFunction<Glyph> measure) {
        return glyphs.stream()
                .mapToInt(measure)
                .sorted()
                .skip(glyphs.size() / 2)
                .findFirst()
                .orElse(0);
    }
}
