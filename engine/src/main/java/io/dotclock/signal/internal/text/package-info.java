/** What the chips' firmware and the data services both show: clocks, time code, and stand-ins for characters. */
@NullMarked
package io.dotclock.signal.internal.text;

import org.jspecify.annotations.NullMarked;
