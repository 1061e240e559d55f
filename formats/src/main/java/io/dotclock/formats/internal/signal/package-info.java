/** A signal file of any kind: choosing its reader or its writer, and finding the video in it. */
@NullMarked
package io.dotclock.formats.internal.signal;

import org.jspecify.annotations.NullMarked;
