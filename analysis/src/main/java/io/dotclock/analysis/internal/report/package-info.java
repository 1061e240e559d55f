/** An analysis as a table, as JSON and as a web page. */
@NullMarked
package io.dotclock.analysis.internal.report;

import org.jspecify.annotations.NullMarked;
