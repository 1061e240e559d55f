/** From samples to pictures. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.analysis.internal;

import org.jspecify.annotations.NullMarked;
