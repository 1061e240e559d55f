/** The three-wire bus at the depth of pins and of transfers, and traffic that plays on it in signal time. */
@NullMarked
package io.dotclock.bus;

import org.jspecify.annotations.NullMarked;
