/** A picture tube, drawn with OpenGL. Light is linear from the guns to the last step. */
@NullMarked
package io.dotclock.outputs.internal.tube;

import org.jspecify.annotations.NullMarked;
