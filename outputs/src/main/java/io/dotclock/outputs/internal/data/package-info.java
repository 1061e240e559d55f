/** The files that get what a signal carries in its vertical interval. */
@NullMarked
package io.dotclock.outputs.internal.data;

import org.jspecify.annotations.NullMarked;
