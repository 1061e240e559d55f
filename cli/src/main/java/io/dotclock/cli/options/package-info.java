/** The options that commands share, and how their values are read. */
@NullMarked
package io.dotclock.cli.options;

import org.jspecify.annotations.NullMarked;
