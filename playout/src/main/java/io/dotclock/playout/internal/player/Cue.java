package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.playlist.Item;

/** An item that has been opened, at its position in the running order. Its clip starts so far into it. */
record Cue(long position, int index, Item item, Clip clip, long startMs) {
    String title() {
        return item.titleGiven(clip.title());
    }
}
