/** Reads out a chip's dots, and keys them into a line. */
@NullMarked
package io.dotclock.engine.internal.osd;

import org.jspecify.annotations.NullMarked;
