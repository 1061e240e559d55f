/** Sinks that run in real time. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.outputs.internal.live;

import org.jspecify.annotations.NullMarked;
