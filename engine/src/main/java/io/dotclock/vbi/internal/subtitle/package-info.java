/** Subtitles in time, made to fit the way in which they are sent. */
@NullMarked
package io.dotclock.vbi.internal.subtitle;

import org.jspecify.annotations.NullMarked;
