/** Names what is wrong with a signal, from its measurements and the model of its link. */
@NullMarked
package io.dotclock.analysis.internal.cause;

import org.jspecify.annotations.NullMarked;
