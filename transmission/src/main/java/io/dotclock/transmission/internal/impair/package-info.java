/** Calibrated faults, added to a signal on purpose. */
@NullMarked
package io.dotclock.transmission.internal.impair;

import org.jspecify.annotations.NullMarked;
