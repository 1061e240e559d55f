/** Parts luma from chroma with the help of the frames before and after. Knows nothing of sync. */
@NullMarked
package io.dotclock.receiver.internal.separate;

import org.jspecify.annotations.NullMarked;
