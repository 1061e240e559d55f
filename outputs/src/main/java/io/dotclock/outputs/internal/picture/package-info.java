/** Sinks that decode a signal into a still or a video, plainly or on a tube. */
@NullMarked
package io.dotclock.outputs.internal.picture;

import org.jspecify.annotations.NullMarked;
