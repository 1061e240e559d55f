package io.dotclock.picture.internal;

import io.dotclock.picture.MovieFormat;

/**
 * A still that lies over the picture, inside the safe area.
 *
 * @param colours multiplied by the opacity
 * @param opacity in the first plane, where white is opaque
 * @param across from 0 at the left of the safe area to 1 at its right; likewise {@code down}
 * @param width as a share of the screen's
 */
public record LogoImage(
        MovieFormat format, PictureRows colours, PictureRows opacity, double across, double down, double width) {}
