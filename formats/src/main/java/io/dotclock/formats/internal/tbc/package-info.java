/** The time-base-corrected fields of ld-decode, with their metadata. */
@NullMarked
package io.dotclock.formats.internal.tbc;

import org.jspecify.annotations.NullMarked;
