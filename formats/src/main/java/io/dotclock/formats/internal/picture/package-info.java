/** The file formats of pictures: their kinds, tags, pixels and frames. */
@NullMarked
package io.dotclock.formats.internal.picture;

import org.jspecify.annotations.NullMarked;
