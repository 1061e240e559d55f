/** Reads the data services from received lines. Each slicer finds its own clock and threshold. */
@NullMarked
package io.dotclock.receiver.internal.data;

import org.jspecify.annotations.NullMarked;
