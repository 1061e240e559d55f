/** Samples as files store them, with no header: their types, and the reading and writing that every container shares. */
@NullMarked
package io.dotclock.formats.internal.samples;

import org.jspecify.annotations.NullMarked;
