/** Sound in signal time: stereo at 48 kHz, whose frame 0 is at sample 0 of the video. */
@NullMarked
package io.dotclock.signal.internal.sound;

import org.jspecify.annotations.NullMarked;
