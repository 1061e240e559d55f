/** Subtitle files: SRT, WebVTT and SCC. */
@NullMarked
package io.dotclock.formats.internal.subtitle;

import org.jspecify.annotations.NullMarked;
