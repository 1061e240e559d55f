/** What is inserted in the vertical interval. */
@NullMarked
package io.dotclock.engine.internal.vbi;

import org.jspecify.annotations.NullMarked;
