/** The {@code dotclock} command and its subcommands. It is a program, and no part of the library. */
@NullMarked
package io.dotclock.cli;

import org.jspecify.annotations.NullMarked;
