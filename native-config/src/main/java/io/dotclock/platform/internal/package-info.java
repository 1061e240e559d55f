/** The binding to the system's libosmo-fl2k. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.platform.internal;

import org.jspecify.annotations.NullMarked;
