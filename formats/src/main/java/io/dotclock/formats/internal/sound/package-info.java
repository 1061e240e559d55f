/** Sound that comes from a file or goes to one, and its loudness. */
@NullMarked
package io.dotclock.formats.internal.sound;

import org.jspecify.annotations.NullMarked;
