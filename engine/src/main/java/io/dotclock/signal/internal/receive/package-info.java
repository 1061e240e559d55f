/** Finds sync and burst in samples of unknown origin. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.signal.internal.receive;

import org.jspecify.annotations.NullMarked;
