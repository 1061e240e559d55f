/** The figures of the transmission systems and the channel plans. */
@NullMarked
package io.dotclock.signal.internal.rf;

import org.jspecify.annotations.NullMarked;
