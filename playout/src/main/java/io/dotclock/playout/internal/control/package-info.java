/** Live control: the lines that come in while a signal runs, and their way to the chip. */
@NullMarked
package io.dotclock.playout.internal.control;

import org.jspecify.annotations.NullMarked;
