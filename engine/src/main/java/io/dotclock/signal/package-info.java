/** What a composite signal is: its standard, its rate and its samples. */
@NullMarked
package io.dotclock.signal;

import org.jspecify.annotations.NullMarked;
