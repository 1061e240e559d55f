/** Twins of the hottest loops, on the Vector API. No vector is passed to a method or kept in a field, since Java would then allocate it.
 * Most end with a vector that overlaps the one before, which is quicker than a tail of single values. */
@NullMarked
package io.dotclock.vector.internal;

import org.jspecify.annotations.NullMarked;
