package io.dotclock.formats.internal.bus;

import io.dotclock.dsp.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a capture that its file may not say.
 *
 * @param pins {@code cs=D0,sclk=D1,sin=D2}, or just the channels in the order CS, SCLK, SIN, RST; empty to go by name.
 *     {@code rst=none} leaves RST unconnected
 * @param rateHz the sample rate, for a file with no times
 */
public record CaptureOptions(String pins, @Nullable Ratio rateHz) {
    static final CaptureOptions NONE = new CaptureOptions("", null);
}
