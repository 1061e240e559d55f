/** Bus scripts and logic-analyser captures. Not for use outside Dotclock. */
@NullMarked
package io.dotclock.formats.internal.bus;

import org.jspecify.annotations.NullMarked;
