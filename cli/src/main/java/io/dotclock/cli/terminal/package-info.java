/** What the user sees and does at the terminal: messages, progress, and Ctrl-C. */
@NullMarked
package io.dotclock.cli.terminal;

import org.jspecify.annotations.NullMarked;
