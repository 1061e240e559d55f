/** Choices for the data in the vertical interval. */
@NullMarked
package io.dotclock.vbi;

import org.jspecify.annotations.NullMarked;
