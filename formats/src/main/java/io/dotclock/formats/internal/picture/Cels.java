package io.dotclock.formats.internal.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;

/** The frames of an animated picture, each of which is painted onto what the earlier ones left. */
public interface Cels {
    /** What becomes of a frame's area when its time is up. */
    enum Disposal {
        KEEP,
        CLEAR,
        RESTORE
    }

    /** One frame. If it {@code blends}, what lies under it shows through; otherwise that is replaced. */
    record Cel(BufferedImage image, int left, int top, boolean blends, Disposal disposal, double seconds) {}

    int width();

    int height();

    /** As many as the file claims. */
    int length();

    /** Damage may also cause any unchecked exception. */
    Cel cel(int index) throws IOException;

    /** Browsers show a frame of 10 ms or less for 100 ms, and files rely on that. */
    static double browserSeconds(int milliseconds) {
        return (milliseconds <= 10 ? 100 : milliseconds) / 1000.0;
    }
}
