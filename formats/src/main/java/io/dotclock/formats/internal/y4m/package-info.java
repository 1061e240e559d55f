/** YUV4MPEG2 video. */
@NullMarked
package io.dotclock.formats.internal.y4m;

import org.jspecify.annotations.NullMarked;
