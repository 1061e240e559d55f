package io.dotclock.outputs.internal.tube;

/** How much of a tube is drawn, from the best to the cheapest. Each leaves out what the one before does, and keeps the mean light. */
public enum Quality {
    FULL(1, 1, 1),
    /** No glow and no mask. */
    PLAIN(1, 1, 0.78),
    /** Half as many columns, stretched. The scan lines remain. */
    NARROW(2, 1, 0.62),
    /** Half as many rows too. */
    SMALL(2, 2, 0.5);

    private final int pixelsPerColumn;
    private final int pixelsPerRow;
    private final double cost;

    Quality(int pixelsPerColumn, int pixelsPerRow, double cost) {
        this.pixelsPerColumn = pixelsPerColumn;
        this.pixelsPerRow = pixelsPerRow;
        this.cost = cost;
    }

    /** About how long a picture takes in software, against {@link #FULL}. */
    public double cost() {
        return cost;
    }

    /** One step up, if there is one. */
    public Quality better() {
        return values()[Math.max(0, ordinal() - 1)];
    }

    /** One step down, if there is one. */
    public Quality cheaper() {
        return values()[Math.min(values().length - 1, ordinal() + 1)];
    }

    /** What is drawn to fill an area: the area itself, or a smaller picture at the origin. */
    Viewport drawnFor(Viewport area) {
        return pixelsPerColumn == 1
                ? area
                : new Viewport(
                        0, 0, Math.max(1, area.width() / pixelsPerColumn), Math.max(1, area.height() / pixelsPerRow));
    }
}
