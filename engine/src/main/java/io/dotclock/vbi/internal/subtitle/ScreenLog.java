package io.dotclock.vbi.internal.subtitle;

import io.dotclock.vbi.internal.text.TextGrid;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes subtitles of what a decoder shows. Text that only grows, as roll-up captions do, is one subtitle from its start. */
public final class ScreenLog {
    /** Growth after a longer rest is a subtitle of its own. */
    private static final long MAX_PAUSE_MS = 400;

    private final Consumer<Subtitle> subtitles;
    private @Nullable Subtitle showing;

    public ScreenLog(Consumer<Subtitle> subtitles) {
        this.subtitles = subtitles;
    }

    public void show(TextGrid screen, long ms) {
        Subtitle now = new Subtitle(ms, ms, screen.words(), screen.isAtTop());
        if (showing != null && showing.rows().equals(now.rows())) {
            return;
        }
        if (showing != null && ms - showing.endMs() < MAX_PAUSE_MS && now.text().startsWith(showing.text())) {
            showing = now.between(showing.startMs(), ms);
            return;
        }
        clear(ms);
        showing = now.rows().isEmpty() ? null : now;
    }

    public void clear(long ms) {
        if (showing != null && ms > showing.startMs()) {
            subtitles.accept(showing.between(showing.startMs(), ms));
        }
        showing = null;
    }
}
