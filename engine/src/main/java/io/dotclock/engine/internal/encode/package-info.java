/** The colour encoder: painters that turn levels and rows of Y, U and V into the samples of a line. */
@NullMarked
package io.dotclock.engine.internal.encode;

import org.jspecify.annotations.NullMarked;
