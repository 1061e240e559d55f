/** Reading pictures and video. */
@NullMarked
package io.dotclock.formats.internal.movie;

import org.jspecify.annotations.NullMarked;
