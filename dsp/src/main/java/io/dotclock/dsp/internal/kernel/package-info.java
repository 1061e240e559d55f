/** The loops that most samples pass through, and the contracts of their twins on the Vector API. */
@NullMarked
package io.dotclock.dsp.internal.kernel;

import org.jspecify.annotations.NullMarked;
