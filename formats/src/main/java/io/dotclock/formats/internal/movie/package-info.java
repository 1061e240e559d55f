/** Pictures and video of any kind as a movie, and video written through ffmpeg. */
@NullMarked
package io.dotclock.formats.internal.movie;

import org.jspecify.annotations.NullMarked;
