/** Closed captions on line 21, after CTA-608-E: the first channel, sent and decoded. */
@NullMarked
package io.dotclock.vbi.internal.caption;

import org.jspecify.annotations.NullMarked;
