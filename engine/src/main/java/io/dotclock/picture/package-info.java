/** Digital pictures and video, as a generator takes them. */
@NullMarked
package io.dotclock.picture;

import org.jspecify.annotations.NullMarked;
