/** Devices, the sinks that hold a run to real time, and the threads that keep other targets out of their way. */
@NullMarked
package io.dotclock.outputs.internal.device;

import org.jspecify.annotations.NullMarked;
