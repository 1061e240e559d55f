/** The one receiver of a signal, and what takes its lines: the colour decoder, the field store of a tube, and the time-base corrector. */
@NullMarked
package io.dotclock.receiver.internal;

import org.jspecify.annotations.NullMarked;
