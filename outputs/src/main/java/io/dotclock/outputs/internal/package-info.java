/** Where samples go. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.outputs.internal;

import org.jspecify.annotations.NullMarked;
