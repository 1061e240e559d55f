package io.dotclock.signal.internal;

import io.dotclock.signal.Notice;
import java.util.function.Consumer;

/** Where notices go. Any thread may send one. */
@FunctionalInterface
public interface Notices extends Consumer<Notice> {
    Notices NONE = notice -> {};

    default void say(Notice.Kind kind, String text) {
        accept(new Notice(kind, text));
    }
}
