/** Fits a movie to the raster: its place on the screen, its scaling, and which frame each field shows. */
@NullMarked
package io.dotclock.engine.internal.movie;

import org.jspecify.annotations.NullMarked;
