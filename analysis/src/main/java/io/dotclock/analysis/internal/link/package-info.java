/** Fits a model of the link to averaged waveforms: echoes, loss, AC coupling and hum. Knows no lines or limits. */
@NullMarked
package io.dotclock.analysis.internal.link;

import org.jspecify.annotations.NullMarked;
