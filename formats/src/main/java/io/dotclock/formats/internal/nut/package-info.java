/** NUT, in which raw frames and sound travel to and from ffmpeg on one pipe, each with its time. */
@NullMarked
package io.dotclock.formats.internal.nut;

import org.jspecify.annotations.NullMarked;
