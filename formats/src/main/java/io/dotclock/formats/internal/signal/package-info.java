/** Signal files. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.formats.internal.signal;

import org.jspecify.annotations.NullMarked;
