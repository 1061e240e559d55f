package io.dotclock.engine.internal.movie;

import io.dotclock.engine.internal.encode.Row;
import io.dotclock.picture.Framing;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.LogoImage;
import io.dotclock.signal.internal.Aperture;

/**
 * Where a movie's frame lies on the screen.
 *
 * @param top in the aperture's rows, from its top edge
 */
record Placement(double leftUs, double widthUs, double top, double rows) {

    /** Digital video keeps a little of the blanking at each side, and so is up to 2.6% wider than 4:3. */
    private static final double NEARLY = 0.03;

    /** Consoles leave up to a tenth of the 240 lines dark. */
    private static final int MIN_CONSOLE_ROWS = 216;

    private static final int CONSOLE_LINES = 240;

    static Placement of(
            MovieFormat format, Framing.Fit fit, Aperture aperture, boolean progressive, boolean anamorphic) {
        double wider = fit == Framing.Fit.STRETCH
                ? 1
                : format.width() * format.pixelAspect() / format.height() / screenAspect(anamorphic);
        double height = fit == Framing.Fit.CROP ? Math.max(1, 1 / wider) : Math.min(1, 1 / wider);
        if (fit != Framing.Fit.STRETCH
                && Math.abs(wider - 1) < NEARLY
                && Math.abs((double) format.height() / aperture.rows() - 1) < NEARLY / 2) {
            // Such video is meant to go row for line.
            height = (double) format.height() / aperture.rows();
        }
        double widthUs = aperture.widthUs() * height * wider;
        double consoleHeight = (double) format.height() / CONSOLE_LINES;
        if (progressive
                && aperture.rows() == 2 * CONSOLE_LINES
                && format.height() >= MIN_CONSOLE_ROWS
                && consoleHeight < 1
                && consoleHeight * wider < 1 + NEARLY) {
            double keptUs = aperture.widthUs() * (fit == Framing.Fit.STRETCH ? 1 : consoleHeight * wider);
            int linesAbove = (CONSOLE_LINES - format.height()) / 2;
            return new Placement(
                    aperture.leftUs() + (aperture.widthUs() - keptUs) / 2,
                    keptUs,
                    2.0 * linesAbove,
                    2.0 * format.height());
        }
        double rows = aperture.rows() * height;
        double top = (aperture.rows() - rows) / 2;
        return new Placement(
                aperture.leftUs() + (aperture.widthUs() - widthUs) / 2,
                widthUs,
                Math.abs(rows - format.height()) < 1e-6 ? Math.floor(top + 1e-6) : top,
                rows);
    }

    /** As wide as the logo asks, unless the safe area is then not high enough. */
    static Placement of(LogoImage logo, Aperture aperture, boolean anamorphic) {
        double safe = 1 - 2 * Aperture.SAFE_MARGIN;
        double wider = logo.format().width()
                * logo.format().pixelAspect()
                / logo.format().height()
                / screenAspect(anamorphic);
        double width = Math.min(logo.width(), safe * Math.min(1, wider));
        double height = width / wider;
        return new Placement(
                aperture.leftUs() + aperture.widthUs() * (Aperture.SAFE_MARGIN + (safe - width) * logo.across()),
                aperture.widthUs() * width,
                aperture.rows() * (Aperture.SAFE_MARGIN + (safe - height) * logo.down()),
                aperture.rows() * height);
    }

    /** Smaller by a share, about the middle of the screen. */
    Placement shrunk(double share, Aperture aperture) {
        return new Placement(
                leftUs + share * (aperture.leftUs() + aperture.widthUs() / 2 - leftUs),
                widthUs * (1 - share),
                top + share * (aperture.rows() / 2.0 - top),
                rows * (1 - share));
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

    private static double screenAspect(boolean anamorphic) {
        return anamorphic ? 16.0 / 9 : 4.0 / 3;
    }
}
