/** Text as a set shows it: cells in a grid, and our own glyphs for them. */
@NullMarked
package io.dotclock.vbi.internal.text;

import org.jspecify.annotations.NullMarked;
