/** Fixed-point building blocks, shared between Dotclock's modules. Not for use outside them. */
@NullMarked
package io.dotclock.dsp.internal;

import org.jspecify.annotations.NullMarked;
