/** The test patterns, as formulas. */
@NullMarked
package io.dotclock.engine.internal.pattern;

import org.jspecify.annotations.NullMarked;
