package io.dotclock.playout.internal.player;

import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.playlist.Item;

/** An item that has been opened, at its position in the running order. */
record Cue(long position, int index, Item item, Clip clip) {
    String title() {
        return item.titleGiven(clip.title());
    }
}
