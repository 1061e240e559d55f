package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.TestPattern;
import io.dotclock.engine.internal.encode.OversampledLine;
import io.dotclock.engine.internal.encode.YuvLevel;
import io.dotclock.signal.internal.ColourBar;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One line of Dotclock's test card. Places are in picture heights from the middle, so the screen runs to ±2/3 across and ±1/2 down. */
final class TestCard {
    private static final double HALF_WIDTH = 2 / 3.0;
    private static final double SQUARE = 1 / 12.0;
    private static final double RADIUS = 5 * SQUARE;
    private static final double RING = 0.006;
    private static final double BORDER = 0.03;
    private static final double GROUND = 0.36;

    private final OversampledLine line;
    private final double height;
    private final double y;

    TestCard(OversampledLine line, double height) {
        this.line = line;
        this.height = height;
        y = height - 0.5;
    }

    void draw() {
        line.fill(line.grey(GROUND));
        Crosshatch.addUprights(line, GROUND);
        if (Crosshatch.onGridLine(height, line.aperture.rows())) {
            line.fill(line.grey(1));
        }
        drawBorder();
        drawOverscanMarks();
        for (int side = -1; side <= 1; side += 2) {
            drawCornerTarget(side * 6 * SQUARE, Math.copySign(4 * SQUARE, y));
        }
        disc(0, 0, RADIUS + RING, line.grey(1));
        if (Math.abs(y) < RADIUS) {
            drawMiddle(Math.sqrt(RADIUS * RADIUS - y * y));
        }
    }

    /** Black and white blocks, which show a picture's edges and how well a set separates sync. */
    private void drawBorder() {
        YuvLevel side = line.grey(Math.floorMod((int) Math.floor(y / SQUARE), 2));
        paint(-HALF_WIDTH, BORDER - HALF_WIDTH, side);
        paint(HALF_WIDTH - BORDER, HALF_WIDTH, side);
        for (int column = -8; Math.abs(y) > 0.5 - BORDER && column < 8; column++) {
            paint(column * SQUARE, HALF_WIDTH, line.grey(column & 1));
        }
    }

    /** Arrows whose points touch the four edges, and corner brackets at 90% of the picture. */
    private void drawOverscanMarks() {
        YuvLevel yellow = YuvLevel.of(line.spec, ColourBar.YELLOW.at(0.75));
        double length = 0.07;
        double fromEdge = 0.5 - Math.abs(y);
        if (fromEdge < length) {
            paint(-SQUARE, SQUARE, line.grey(0));
            paint(-0.7 * Math.max(0, fromEdge), 0.7 * Math.max(0, fromEdge), line.grey(1));
        }
        for (int side = -1; side <= 1; side += 2) {
            if (Math.abs(y) < SQUARE) {
                paint(side * (HALF_WIDTH - length), side * HALF_WIDTH, line.grey(0));
                paint(
                        side * (HALF_WIDTH - length),
                        side * (HALF_WIDTH - Math.min(length, Math.abs(y) / 0.7)),
                        line.grey(1));
            }
            if (fromEdge > 0.05 && fromEdge < 0.11) {
                paint(side * (0.9 * HALF_WIDTH - (fromEdge < 0.06 ? 0.06 : 0.012)), side * 0.9 * HALF_WIDTH, yellow);
            }
        }
    }

    private void drawCornerTarget(double atX, double atY) {
        disc(atX, atY, 0.07, line.grey(1));
        disc(atX, atY, 0.07 - RING, line.grey(0));
        disc(atX, atY, 0.035, line.grey(1));
        disc(atX, atY, 0.035 - RING, line.grey(0));
    }

    /** From the top: a needle, bars, the box for two rows of text, gratings, greys, and red on yellow to show chroma's delay. */
    private void drawMiddle(double reach) {
        if (y < -3.5 * SQUARE) {
            paint(-reach, reach, line.grey(0.85));
            line.addPulse(us(0), 0.25, line.grey(0).minus(line.grey(0.85)));
        } else if (y < -SQUARE - RING) {
            strip(reach, BarPatterns.of(TestPattern.BARS75, line.spec));
        } else if (y < SQUARE + RING) {
            paint(-reach, reach, line.grey(0));
        } else if (y < 2.4 * SQUARE) {
            drawGratings(reach);
        } else if (y < 3.5 * SQUARE) {
            strip(
                    reach,
                    IntStream.rangeClosed(0, 5)
                            .mapToObj(step -> line.grey(step / 5.0))
                            .toList());
        } else {
            paint(-reach, reach, YuvLevel.of(line.spec, ColourBar.YELLOW.at(0.75)));
            paint(
                    -Math.min(reach, SQUARE / 2),
                    Math.min(reach, SQUARE / 2),
                    YuvLevel.of(line.spec, ColourBar.RED.at(0.75)));
        }
    }

    private void drawGratings(double reach) {
        double[] mhz = line.spec.lines() == 625 ? new double[] {1, 2, 3, 4, 5} : new double[] {0.75, 1.5, 2.25, 3, 4};
        paint(-reach, reach, line.grey(0.5));
        double slotUs = (us(4.25 * SQUARE) - us(-4.25 * SQUARE)) / mhz.length;
        for (int i = 0; i < mhz.length; i++) {
            line.addPacket(
                    us(-4.25 * SQUARE) + i * slotUs,
                    slotUs - 0.1,
                    mhz[i],
                    0.7 * line.grey(1).minus(line.grey(0)).lumaMv());
        }
    }

    private void strip(double reach, List<YuvLevel> colours) {
        IntToDoubleFunction edge = i -> i == 0
                ? -reach
                : i == colours.size()
                        ? reach
                        : Math.max(-reach, Math.min(reach, (2.0 * i / colours.size() - 1) * 4.5 * SQUARE));
        paint(-reach, reach, line.grey(0));
        for (int i = 0; i < colours.size(); i++) {
            line.add(
                    us(edge.applyAsDouble(i)),
                    us(edge.applyAsDouble(i + 1)),
                    colours.get(i).minus(line.grey(0)));
        }
    }

    private void disc(double atX, double atY, double radius, YuvLevel yuv) {
        if (Math.abs(y - atY) < radius) {
            double reach = Math.sqrt(radius * radius - (y - atY) * (y - atY));
            paint(atX - reach, atX + reach, yuv);
        }
    }

    private void paint(double one, double other, YuvLevel yuv) {
        line.paint(us(Math.min(one, other)), us(Math.max(one, other)), yuv);
    }

    private double us(double x) {
        return line.across(0.5 + x / HALF_WIDTH / 2);
    }
}
