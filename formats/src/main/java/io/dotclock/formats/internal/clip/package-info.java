/** Timed frames and sound, and the queue in which they pass from the thread that reads them to the one that shows them. */
@NullMarked
package io.dotclock.formats.internal.clip;

import org.jspecify.annotations.NullMarked;
