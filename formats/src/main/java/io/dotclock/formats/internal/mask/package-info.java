/** Fonts and line ROMs. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.formats.internal.mask;

import org.jspecify.annotations.NullMarked;
