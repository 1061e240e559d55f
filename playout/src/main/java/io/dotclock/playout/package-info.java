/** A whole run: a source, with text over it, into files, a device or a window, under live control. */
@NullMarked
package io.dotclock.playout;

import org.jspecify.annotations.NullMarked;
