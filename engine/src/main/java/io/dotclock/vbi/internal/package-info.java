/** The waveforms and the short codes of the data services, for writing and for reading alike. */
@NullMarked
package io.dotclock.vbi.internal;

import org.jspecify.annotations.NullMarked;
