/** Tells the user what happens to an input or a chip while a run goes on. */
@NullMarked
package io.dotclock.playout.internal.watch;

import org.jspecify.annotations.NullMarked;
