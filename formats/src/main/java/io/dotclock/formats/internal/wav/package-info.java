/** WAV and RF64. */
@NullMarked
package io.dotclock.formats.internal.wav;

import org.jspecify.annotations.NullMarked;
