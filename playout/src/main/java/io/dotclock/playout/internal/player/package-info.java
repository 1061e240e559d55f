/** Plays items one after another, and keeps pictures and sound coming whatever their sources do. */
@NullMarked
package io.dotclock.playout.internal.player;

import org.jspecify.annotations.NullMarked;
