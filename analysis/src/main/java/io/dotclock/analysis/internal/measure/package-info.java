/** Measures a signal as ITU-R BT.1439 defines it. The receiver finds the lines; all that is expected of them is in {@code ReferenceValues}. */
@NullMarked
package io.dotclock.analysis.internal.measure;

import org.jspecify.annotations.NullMarked;
