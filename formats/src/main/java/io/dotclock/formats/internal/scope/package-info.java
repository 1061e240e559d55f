/** The CSV files that oscilloscopes export. */
@NullMarked
package io.dotclock.formats.internal.scope;

import org.jspecify.annotations.NullMarked;
