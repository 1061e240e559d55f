package io.dotclock.vbi.internal.subtitle;

import io.dotclock.vbi.internal.caption.CaptionScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The subtitles of one programme, set for a medium. One thread adds to it in the order of time, while another plays it. */
public final class SubtitleTrack {
    /** No sender looks further ahead than this. */
    public static final long LOOK_AHEAD_MS = 6000;

    /** How long a caption stays that nothing clears. */
    private static final long LAST_CAPTION_MS = 4000;

    /** Two bytes for line 21, with the first higher. */
    public record Pair(long ms, int bytes) {}

    private final SubtitleMedium medium;
    private final Typesetter typesetter;
    private final List<Subtitle> screens = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final Overlaps overlaps;
    private final CaptionScreen decoder = new CaptionScreen();
    private final ScreenLog decoded = new ScreenLog(this::add);
    private long readMs = -1;
    private long lastPairMs;
    private boolean finished;

    public SubtitleTrack(SubtitleMedium medium) {
        this.medium = medium;
        typesetter = new Typesetter(medium);
        overlaps = new Overlaps(screen -> {
            screens.addAll(typesetter.set(screen));
            readMs = screen.startMs();
        });
    }

    public synchronized void add(Subtitle subtitle) {
        overlaps.add(subtitle);
    }

    /** Line 21 gets these as they are, and another medium what they show. */
    public synchronized void add(Pair pair) {
        lastPairMs = Math.max(lastPairMs, pair.ms);
        if (medium == SubtitleMedium.LINE_21) {
            pairs.add(pair);
            readMs = lastPairMs;
        } else if (decoder.take(pair.bytes)) {
            decoded.show(decoder.shown(), lastPairMs);
        }
    }

    /** Returns what the user should know of its characters. */
    public synchronized Optional<String> finish() {
        decoded.clear(lastPairMs + LAST_CAPTION_MS);
        overlaps.finish();
        finished = true;
        return typesetter.loss();
    }

    /** Whether all that starts before a time has been added. */
    public synchronized boolean isReadTo(long ms) {
        return finished || readMs > ms;
    }

    /** Null beyond the last that has been added. */
    synchronized @Nullable Subtitle screen(int index) {
        return index < screens.size() ? screens.get(index) : null;
    }

    synchronized @Nullable Pair pair(int index) {
        return index < pairs.size() ? pairs.get(index) : null;
    }
}
