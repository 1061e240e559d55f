package io.dotclock.playout;

import io.dotclock.formats.internal.movie.PictureFile;
import io.dotclock.picture.internal.LogoImage;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.Notices;
import java.nio.file.Path;

/** A picture that stays in a corner of the safe area, under any text. What is transparent in it lets the source through. */
public final class Logo {
    /** Of the safe area, which is the middle 80% of the screen. */
    public enum Corner {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT
    }

    private static final double MIN_WIDTH = 0.02;
    private static final double MAX_WIDTH = 0.8;

    final Path path;
    private Corner corner = Corner.TOP_RIGHT;
    private double width = 0.12;

    private Logo(Path path) {
        this.path = path;
    }

    /** By default at the top right, and 12% of the screen wide. */
    public static Logo of(Path picture) {
        return new Logo(picture);
    }

    public Logo corner(Corner corner) {
        this.corner = corner;
        return this;
    }

    /** As a share of the screen's width, from 0.02 to 0.8. It keeps its shape, and is made smaller if it would be too high. */
    public Logo width(double share) {
        if (!(share >= MIN_WIDTH && share <= MAX_WIDTH)) {
            throw new BadInputException("a logo can be from 2% to 80% of the screen wide");
        }
        width = share;
        return this;
    }

    LogoImage read(Notices notices) {
        boolean right = corner == Corner.TOP_RIGHT || corner == Corner.BOTTOM_RIGHT;
        boolean bottom = corner == Corner.BOTTOM_LEFT || corner == Corner.BOTTOM_RIGHT;
        return PictureFile.readLogo(path, right ? 1 : 0, bottom ? 1 : 0, width, notices);
    }
}
