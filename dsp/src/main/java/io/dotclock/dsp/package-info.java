/** Exact arithmetic for rates. */
@NullMarked
package io.dotclock.dsp;

import org.jspecify.annotations.NullMarked;
