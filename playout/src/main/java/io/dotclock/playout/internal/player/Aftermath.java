package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.Threads;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Sees clips off: closes them where that holds nothing up, and tells the user what there is to know of them, once. */
final class Aftermath {
    private static final int MAX_REMEMBERED = 10_000;
    private static final double UNMISSED_SOUND_SECONDS = 0.5;
    private static final long CLOSING_MS = 1000;

    final Notices notices;
    private final Set<String> said = ConcurrentHashMap.newKeySet();
    private final Queue<Thread> closing = new ConcurrentLinkedQueue<>();

    Aftermath(Notices notices) {
        this.notices = notices;
    }

    static String wordsOf(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException unchecked
                ? Objects.requireNonNull(unchecked.getCause())
                : failure;
        return cause instanceof BadInputException bad
                ? bad.notice().message(Setting::mention)
                : cause instanceof IOException ? String.valueOf(cause.getMessage()) : "internal error: " + cause;
    }

    /** A loop would say the same on every pass. */
    void sayOnce(Notice.Kind kind, String text) {
        if (said.size() == MAX_REMEMBERED) {
            said.clear();
        }
        if (said.add(text)) {
            notices.say(kind, text);
        }
    }

    /** For a clip that has been on air, and was {@code whole} if it was played to its end. */
    void report(Cue cue, boolean whole) {
        cue.clip().remarks().forEach(remark -> sayOnce(Notice.Kind.DAMAGED, remark));
        if (whole && cue.clip().lostSoundSeconds() > UNMISSED_SOUND_SECONDS) {
            sayOnce(
                    Notice.Kind.ALTERED,
                    String.format(
                            Locale.ROOT,
                            "%.1f s of the sound of %s has no picture beside it, and is left out",
                            cue.clip().lostSoundSeconds(),
                            cue.item().name()));
        }
    }

    void close(Cue cue) {
        closing.removeIf(thread -> !thread.isAlive());
        closing.add(Threads.start("closing", () -> {
            try {
                cue.clip().close();
            } catch (IOException e) {
                notices.say(Notice.Kind.SOURCE, "cannot close " + cue.item().name() + ": " + e.getMessage());
            }
        }));
    }

    /** Returns when their child processes have gone. */
    void awaitClosed() {
        closing.forEach(thread -> Threads.join(thread, CLOSING_MS));
    }
}
