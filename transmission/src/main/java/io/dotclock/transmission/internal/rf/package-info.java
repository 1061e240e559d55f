/** The modulator, and what it shares with the demodulator. I/Q samples go to a sink as two channels, I and then Q. */
@NullMarked
package io.dotclock.transmission.internal.rf;

import org.jspecify.annotations.NullMarked;
