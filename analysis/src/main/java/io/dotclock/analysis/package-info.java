/** Measures a signal against its standard, as ITU-R BT.1439 defines the measurements. */
@NullMarked
package io.dotclock.analysis;

import org.jspecify.annotations.NullMarked;
