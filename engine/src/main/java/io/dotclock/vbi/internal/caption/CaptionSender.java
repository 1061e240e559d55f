package io.dotclock.vbi.internal.caption;

import io.dotclock.vbi.internal.subtitle.Subtitle;
import io.dotclock.vbi.internal.subtitle.SubtitleCursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses each frame's pair. A subtitle is loaded ahead and swapped in at its time; captions that came ready made pass through. */
public final class CaptionSender {
    private static final int HALF_FRAME_MS = 17;
    private static final int FRAME_MS = 33;
    private static final int NONE = -1;

    private final SubtitleCursor cursor;
    private int jumps;
    private @Nullable List<Integer> load;
    private int loaded;
    private boolean showing;
    private boolean passedAny;

    /** The command that must go out a second time. */
    private int repeat = NONE;

    /** The same for one that passes through, if the next is its twin. */
    private int passed = NONE;

    public CaptionSender(SubtitleCursor cursor) {
        this.cursor = cursor;
    }

    /** With parity. */
    public int next() {
        if (repeat != NONE) {
            int again = repeat;
            repeat = NONE;
            return again;
        }
        if (jumps != cursor.jumps()) {
            jumps = cursor.jumps();
            load = null;
            showing |= passedAny;
            passedAny = false;
        }
        int code = nextOwn();
        if (code == NONE) {
            return nextPassed();
        }
        repeat = CaptionCodes.isCommand(code) ? CaptionCodes.withParity(code) : NONE;
        return CaptionCodes.withParity(code);
    }

    private int nextOwn() {
        Subtitle next = cursor.next();
        if (load == null && next != null) {
            load = PopOn.of(next);
            loaded = 0;
        }
        boolean ready = load != null && loaded == load.size();
        if (ready && cursor.isNextDue(HALF_FRAME_MS)) {
            cursor.take(0);
            load = null;
            showing = true;
            return CaptionCodes.SWAP;
        }
        // Erasing takes two frames, so it is left out where the swap follows as soon.
        if (showing && cursor.isShownOver(HALF_FRAME_MS) && !(ready && cursor.isNextDue(HALF_FRAME_MS + FRAME_MS))) {
            showing = false;
            return CaptionCodes.ERASE_SHOWN;
        }
        return load == null || ready ? NONE : load.get(loaded++);
    }

    private int nextPassed() {
        boolean twin = passed != NONE && cursor.peekPair(3 * FRAME_MS) == passed;
        int pair = twin ? passed : cursor.peekPair(HALF_FRAME_MS);
        passed = !twin && CaptionCodes.isCommand(pair) ? pair : NONE;
        if (pair == NONE) {
            return CaptionCodes.IDLE;
        }
        cursor.takePair(!twin && (pair & 0x7F7F) == CaptionCodes.SWAP);
        passedAny = true;
        return pair;
    }
}
