package io.dotclock.receiver.internal;

import io.dotclock.signal.Notice;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Notices;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why frames could not be decoded with those around them, and how many. */
final class Fallbacks {
    enum Reason {
        STANDARD("it does not suit SECAM, PAL-60 or NTSC-4.43"),
        PROGRESSIVE("the signal is progressive"),
        SEPARATE("luma and chroma are already apart"),
        INCOHERENT("the subcarrier is not locked to the lines, as from a tape"),
        INCOMPLETE("lines or colour are missing");

        private final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    private final Map<Reason, Long> frames = new EnumMap<>(Reason.class);
    private @Nullable Reason reason;
    private long allFrames;

    /** Returns whether a signal, whose first line this is, can be tried at all. */
    boolean admit(Standard standard, PictureFormat format, Line line) {
        reason = null;
        if (line.chroma != null) {
            reason = Reason.SEPARATE;
        } else if (standard == Standard.SECAM || standard == Standard.PAL_60 || standard == Standard.NTSC_443) {
            reason = Reason.STANDARD;
        } else if (!format.interlaced()) {
            reason = Reason.PROGRESSIVE;
        }
        return reason == null;
    }

    /** For the frames from now on; null if they do not fall back. */
    void expect(@Nullable Reason next) {
        reason = next;
    }

    /** Notes a frame that is shown. */
    void count() {
        allFrames++;
        if (reason != null) {
            frames.merge(reason, 1L, Long::sum);
        }
    }

    void tell(Notices notices) {
        frames.forEach((why, count) -> notices.say(
                Notice.Kind.ALTERED,
                "the 3D filter was not used"
                        + (count == allFrames ? "" : " in " + count + " of " + allFrames + " frames") + ": "
                        + why.words));
    }
}
