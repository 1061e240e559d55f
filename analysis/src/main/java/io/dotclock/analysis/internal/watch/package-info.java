/** Takes stretches from a signal that is still coming. */
@NullMarked
package io.dotclock.analysis.internal.watch;

import org.jspecify.annotations.NullMarked;
