/** A colour-under video recorder: its FM luma, its chroma, its mechanism and its sound track. */
@NullMarked
package io.dotclock.transmission.internal.tape;

import org.jspecify.annotations.NullMarked;
