/** What a recorder's microcontroller does to show a caption: reads its markup, lays it out, and sends it over the bus. */
@NullMarked
package io.dotclock.chip.internal.firmware;

import org.jspecify.annotations.NullMarked;
