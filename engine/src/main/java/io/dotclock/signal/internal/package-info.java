/** The standards as tables, and the line that the stages pass along. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.signal.internal;

import org.jspecify.annotations.NullMarked;
