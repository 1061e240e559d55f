/** Video through the system's ffmpeg, which only decodes: scaling, colour and timing are the generator's. */
@NullMarked
package io.dotclock.formats.internal.ffmpeg;

import org.jspecify.annotations.NullMarked;
