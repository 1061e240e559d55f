/** The {@code dotclock} command: options, wiring and messages. */
@NullMarked
package io.dotclock.cli;

import org.jspecify.annotations.NullMarked;
