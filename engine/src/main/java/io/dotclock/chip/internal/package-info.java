/** The workings of the chips. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.chip.internal;

import org.jspecify.annotations.NullMarked;
