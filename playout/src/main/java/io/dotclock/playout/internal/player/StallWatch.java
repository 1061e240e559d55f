package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Times how long a source keeps the signal waiting, and tells the user that it is the source. */
final class StallWatch {
    private static final long NOTICED_FLICKS = Flicks.ofSeconds(0.5);
    private static final long STAND_BY_FLICKS = Flicks.ofSeconds(3);
    private static final long STUTTER_FLICKS = Flicks.ofSeconds(1);

    /** After so many stalls of one item only every hundredth is told. */
    private static final int MAX_STALLS_TOLD = 5;

    private final Notices notices;
    private long heldFlicks;
    private long briefFlicks;
    private int stalls;
    private @Nullable String told;

    StallWatch(Notices notices) {
        this.notices = notices;
    }

    boolean isHolding() {
        return heldFlicks > 0;
    }

    /** Whether the last picture has been held for long enough. */
    boolean callsForStandBy() {
        return heldFlicks > STAND_BY_FLICKS;
    }

    /** {@code started} is whether the source has given anything yet. */
    void held(long flicks, String name, boolean started) {
        if (heldFlicks < NOTICED_FLICKS
                && heldFlicks + flicks >= NOTICED_FLICKS
                && (++stalls <= MAX_STALLS_TOLD || stalls % 100 == 0)) {
            told = name;
            notices.say(
                    Notice.Kind.SOURCE,
                    (started ? name + " has stalled" : "waiting for " + name + " to start")
                            + "; the signal goes on without it");
        }
        heldFlicks += flicks;
    }

    void playing(String name) {
        if (name.equals(told)) {
            notices.say(
                    Notice.Kind.SOURCE,
                    String.format(Locale.ROOT, "%s plays, after %.1f s", name, Flicks.toSeconds(heldFlicks)));
        }
        if (heldFlicks < NOTICED_FLICKS) {
            if (briefFlicks < STUTTER_FLICKS && briefFlicks + heldFlicks >= STUTTER_FLICKS) {
                notices.say(
                        Notice.Kind.SOURCE,
                        name + " arrives or decodes slower than real time, so it is held now and then");
            }
            briefFlicks += heldFlicks;
        }
        told = null;
        heldFlicks = 0;
    }

    void nextItem() {
        briefFlicks = 0;
        stalls = 0;
    }
}
