/** Teletext system B, after EN 300 706: its packets, the sending of pages, and their reception and display. */
@NullMarked
package io.dotclock.vbi.internal.teletext;

import org.jspecify.annotations.NullMarked;
