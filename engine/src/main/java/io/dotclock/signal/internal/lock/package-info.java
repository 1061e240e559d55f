/** Finds sync and burst in samples of unknown origin: the survey of a signal, and the locks that then follow it. */
@NullMarked
package io.dotclock.signal.internal.lock;

import org.jspecify.annotations.NullMarked;
