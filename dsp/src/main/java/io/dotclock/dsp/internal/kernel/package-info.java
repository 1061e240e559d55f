/** The loops that take most of the time. Each has a twin on the Vector API that gives the same bits. */
@NullMarked
package io.dotclock.dsp.internal.kernel;

import org.jspecify.annotations.NullMarked;
