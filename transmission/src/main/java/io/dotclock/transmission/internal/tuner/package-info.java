/** The demodulator: from I/Q samples to a composite signal, its sound, and figures of the channel. Samples are floats, I and Q in turn. */
@NullMarked
package io.dotclock.transmission.internal.tuner;

import org.jspecify.annotations.NullMarked;
