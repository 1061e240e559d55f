/** What every file format shares: names, text decoding and error messages. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.formats.internal;

import org.jspecify.annotations.NullMarked;
