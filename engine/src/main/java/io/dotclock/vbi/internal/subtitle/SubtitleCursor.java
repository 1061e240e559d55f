package io.dotclock.vbi.internal.subtitle;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sender's place in its subtitles. None is passed over for being late, and the late ones are counted. */
public final class SubtitleCursor {
    /** Two frames. */
    private static final long IN_TIME_MS = 67;

    /** A late subtitle stays for this long, or for its own time if that is less. */
    private static final long LEAST_SHOWN_MS = 700;

    private static final long LOAD_AHEAD_MS = SubtitleTrack.LOOK_AHEAD_MS - 1000;
    private static final long JUMP_MS = 100;

    private final SubtitleFeed feed;
    private @Nullable SubtitleTrack track;
    private long field = -1;
    private long nowMs;
    private long startMs;
    private int jumps;
    private int screenIndex;
    private int pairIndex;
    private @Nullable Subtitle next;
    private long shownUntilMs;
    private long heldUntilMs;
    private long sent;
    private long late;
    private long worstMs;
    private long cutOff;

    public SubtitleCursor(SubtitleFeed feed) {
        this.feed = feed;
    }

    /** Call for every field. */
    public void moveTo(long signalField, long signalMs) {
        if (signalField == field) {
            return;
        }
        field = signalField;
        SubtitleTrack current = feed.track();
        long positionMs = feed.positionMs(signalMs);
        if (!Objects.equals(current, track) || positionMs < nowMs - JUMP_MS) {
            cutOff += overdue();
            track = current;
            startMs = positionMs;
            screenIndex = 0;
            pairIndex = 0;
            shownUntilMs = Long.MIN_VALUE;
            heldUntilMs = Long.MIN_VALUE;
            jumps++;
        }
        nowMs = positionMs;
        findNext();
    }

    /** Counts the changes of programme, at which all that has been prepared is void. */
    public int jumps() {
        return jumps;
    }

    /** The subtitle to send next, once it is a few seconds away. */
    public @Nullable Subtitle next() {
        return next;
    }

    /** Whether that should show by so long from now. */
    public boolean isNextDue(long aheadMs) {
        return next != null && Math.max(next.startMs(), heldUntilMs) <= nowMs + aheadMs;
    }

    /** Says that it will show in so long. */
    public void take(long aheadMs) {
        Subtitle shown = Objects.requireNonNull(next);
        count(nowMs + aheadMs - Math.max(startMs, shown.startMs()));
        heldUntilMs = nowMs + Math.min(LEAST_SHOWN_MS, (shown.endMs() - shown.startMs()) * 3 / 4);
        shownUntilMs = Math.max(shown.endMs(), heldUntilMs);
        screenIndex++;
        findNext();
    }

    /** Whether the last that was taken should be gone by so long from now. */
    public boolean isShownOver(long aheadMs) {
        return shownUntilMs <= nowMs + aheadMs;
    }

    /** The next two bytes of captions that came ready made, if they are due by so long from now; else −1. */
    public int peekPair(long aheadMs) {
        SubtitleTrack.Pair pair = track == null ? null : track.pair(pairIndex);

        while (track != null && pair != null && pair.ms() < startMs - JUMP_MS) {
            pair = track.pair(++pairIndex);
        }
        return pair != null && pair.ms() <= nowMs + aheadMs ? pair.bytes() : -1;
    }

    /** {@code shows} says whether they put a caption on the screen. */
    public void takePair(boolean shows) {
        long dueMs = Objects.requireNonNull(Objects.requireNonNull(track).pair(pairIndex++))
                .ms();
        if (shows) {
            count(nowMs - dueMs);
        }
    }

    /** For the end of a run: what the user should know, if anything was not in time. */
    public Optional<String> lateness() {
        long lost = cutOff + overdue();
        return late + lost == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d of %d subtitles came late, by up to %.2f s, since they follow the start or each other too closely to be sent in time%s",
                        late + lost,
                        sent + lost,
                        worstMs / 1000.0,
                        lost == 0 ? "" : "; the programme ended before " + lost + " of them"));
    }

    private void count(long lateMs) {
        sent++;
        late += lateMs > IN_TIME_MS ? 1 : 0;
        worstMs = Math.max(worstMs, lateMs);
    }

    private void findNext() {
        Subtitle found = track == null ? null : track.screen(screenIndex);
        while (track != null && found != null && found.endMs() < startMs) {
            found = track.screen(++screenIndex);
        }
        next = found != null && found.startMs() < nowMs + LOAD_AHEAD_MS ? found : null;
    }

    private int overdue() {
        int count = 0;
        for (Subtitle each = next;
                track != null && each != null && each.startMs() < nowMs - IN_TIME_MS;
                each = track.screen(screenIndex + count)) {
            worstMs = Math.max(worstMs, nowMs - Math.max(startMs, each.startMs()));
            count++;
        }
        return count;
    }
}
