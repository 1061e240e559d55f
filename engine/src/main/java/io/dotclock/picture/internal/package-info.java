/** How pictures that change their format, or stop coming, reach the generator; and the logo. */
@NullMarked
package io.dotclock.picture.internal;

import org.jspecify.annotations.NullMarked;
