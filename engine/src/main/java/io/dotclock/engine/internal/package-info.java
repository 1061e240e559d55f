/** The raster and the chain of stages that each line goes through, behind {@code Generator}. */
@NullMarked
package io.dotclock.engine.internal;

import org.jspecify.annotations.NullMarked;
