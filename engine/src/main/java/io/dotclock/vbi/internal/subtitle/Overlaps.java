package io.dotclock.vbi.internal.subtitle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns subtitles that overlap, given in the order of their starts, into screens that follow one another. */
final class Overlaps {
    /** One that would share the screen for less than this goes early. */
    private static final long BRIEF_MS = 250;

    /** More could not be read, so those before then go early. */
    private static final int MAX_AT_ONCE = 4;

    private final Consumer<Subtitle> screens;
    private final List<Subtitle> showing = new ArrayList<>();
    private long nowMs;

    Overlaps(Consumer<Subtitle> screens) {
        this.screens = screens;
    }

    void add(Subtitle subtitle) {
        moveTo(subtitle.startMs());
        showing.removeIf(each -> each.startMs() < nowMs && each.endMs() - nowMs < BRIEF_MS);
        if (showing.size() == MAX_AT_ONCE) {
            screens.accept(together(nowMs));
            showing.clear();
        }
        showing.add(subtitle.between(nowMs, Math.max(nowMs + 1, subtitle.endMs())));
    }

    void finish() {
        moveTo(Long.MAX_VALUE);
    }

    private void moveTo(long ms) {
        while (nowMs < ms && !showing.isEmpty()) {
            long untilMs = Math.min(
                    ms, showing.stream().mapToLong(Subtitle::endMs).min().orElseThrow());
            screens.accept(together(untilMs));
            showing.removeIf(each -> each.endMs() <= untilMs);
            nowMs = untilMs;
        }
        nowMs = Math.max(nowMs, ms);
    }

    private Subtitle together(long untilMs) {
        return new Subtitle(
                nowMs,
                untilMs,
                showing.stream().flatMap(each -> each.rows().stream()).toList(),
                showing.stream().allMatch(Subtitle::top));
    }
}
