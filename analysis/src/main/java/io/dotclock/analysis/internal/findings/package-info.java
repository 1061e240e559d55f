/** What can be measured, what each standard expects of it, and the results. */
@NullMarked
package io.dotclock.analysis.internal.findings;

import org.jspecify.annotations.NullMarked;
