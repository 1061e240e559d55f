/** The generator: a raster, a picture on it, and a chip's dots keyed into that. */
@NullMarked
package io.dotclock.engine;

import org.jspecify.annotations.NullMarked;
