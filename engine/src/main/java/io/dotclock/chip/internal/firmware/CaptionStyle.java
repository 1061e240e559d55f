package io.dotclock.chip.internal.firmware;

import io.dotclock.chip.Background;
import io.dotclock.chip.Blanking;
import io.dotclock.signal.Timecode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Where a caption goes and how it looks. */
public final class CaptionStyle {
    /** From 0 at the left or the top of the safe area to 1 at its other side. */
    public double across;

    public double down;
    public int size = 1;
    public Timecode timecodeStart = Timecode.ZERO;
    public Background background = Background.BLUE;
    public @Nullable Blanking blanking;
    public ZonedDateTime clockStart = LocalDateTime.of(2000, 1, 1, 0, 0).atZone(ZoneOffset.UTC);
}
