package io.dotclock.engine.internal.movie;

import io.dotclock.engine.internal.encode.Row;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.internal.Aperture;

/**
 * Where a movie's frame lies on the screen.
 *
 * @param top in the aperture's rows, from its top edge
 */
record Placement(double leftUs, double widthUs, double top, double rows) {
    private static final double SCREEN_ASPECT = 4.0 / 3;

    /** Digital video keeps a little of the blanking at each side, and so is up to 2.6% wider than 4:3. */
    private static final double NEARLY = 0.03;

    static Placement of(MovieFormat format, Framing.Fit fit, Aperture aperture) {
        double wider = fit == Framing.Fit.STRETCH
                ? 1
                : format.width() * format.pixelAspect() / format.height() / SCREEN_ASPECT;
        double height = fit == Framing.Fit.CROP ? Math.max(1, 1 / wider) : Math.min(1, 1 / wider);
        if (fit != Framing.Fit.STRETCH
                && Math.abs(wider - 1) < NEARLY
                && Math.abs((double) format.height() / aperture.rows() - 1) < NEARLY / 2) {
            // Such video is meant to go row for line.
            height = (double) format.height() / aperture.rows();
        }
        double widthUs = aperture.widthUs() * height * wider;
        double rows = aperture.rows() * height;
        double top = (aperture.rows() - rows) / 2;
        return new Placement(
                aperture.leftUs() + (aperture.widthUs() - widthUs) / 2,
                widthUs,
                Math.abs(rows - format.height()) < 1e-6 ? Math.floor(top + 1e-6) : top,
                rows);
    }

    /** For samples that each stand for so many pixels. */
    Row.Grid grid(MovieFormat format, int plane) {
        double pixelUs = widthUs / format.width();
        int pixels = plane == 0 ? 1 : format.colours().pixelsAcross();
        return new Row.Grid(
                leftUs + pixelUs * (format.colours().cosited() ? 0.5 : pixels / 2.0),
                pixelUs * pixels,
                format.widthOf(plane));
    }
}
