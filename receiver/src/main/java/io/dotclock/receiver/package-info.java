/** Decodes a composite signal to pictures. */
@NullMarked
package io.dotclock.receiver;

import org.jspecify.annotations.NullMarked;
