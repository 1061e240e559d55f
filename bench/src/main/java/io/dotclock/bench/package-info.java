/** Benchmarks that run Dotclock beside other programs on one machine. They read {@code /proc}, so they need Linux. */
@NullMarked
package io.dotclock.bench;

import org.jspecify.annotations.NullMarked;
