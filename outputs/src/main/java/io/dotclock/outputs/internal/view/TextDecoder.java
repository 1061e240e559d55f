package io.dotclock.outputs.internal.view;

import io.dotclock.receiver.internal.data.SubtitleSlicer;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.PageDisplay;
import io.dotclock.vbi.internal.teletext.ReceivedPage;
import io.dotclock.vbi.internal.text.TextGrid;
import java.util.Objects;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The set's own decoder for teletext and captions. The signal's thread fills it, and the window's chooses from it. */
final class TextDecoder extends SubtitleSlicer {
    private static final int FIRST_PAGE = 0x100;

    private final ConcurrentNavigableMap<Integer, ReceivedPage> pages = new ConcurrentSkipListMap<>();
    private volatile @Nullable TextGrid subtitle;
    private boolean teletextOn;
    private boolean subtitlesOn;
    private int number = FIRST_PAGE;
    private String typed = "";
    private @Nullable ReceivedPage shownPage;
    private @Nullable TextGrid shownGrid;

    TextDecoder() {
        super(null);
    }

    @Override
    protected void show(TextGrid screen) {
        subtitle = screen;
    }

    @Override
    protected void received(ReceivedPage ended) {
        super.received(ended);
        pages.put(ended.header.page(), ended);
    }

    boolean isTeletextOn() {
        return teletextOn;
    }

    /** Each of these returns what to tell the user. */
    String toggleTeletext() {
        teletextOn = !teletextOn;
        typed = "";
        return !teletextOn
                ? ""
                : pages.isEmpty() ? "no teletext has come" : "type a page's number, or use PgUp and PgDn";
    }

    String toggleSubtitles() {
        subtitlesOn = !subtitlesOn;
        return "captions and subtitles " + (subtitlesOn ? "on" : "off");
    }

    String type(char digit) {
        typed += typed.isEmpty() && (digit == '0' || digit == '9') ? "" : digit;
        if (typed.length() < 3) {
            return "page " + typed + "-".repeat(3 - typed.length());
        }
        number = Integer.parseInt(typed, 16);
        typed = "";
        return pages.containsKey(number) ? "" : "waiting for page " + Packets.nameOf(number);
    }

    /** To the next page that has come, or the one before. */
    void step(boolean on) {
        number = Objects.requireNonNullElse(on ? pages.higherKey(number) : pages.lowerKey(number), number);
    }

    /** What lies over the picture; the same object for as long as it does not change. */
    @Nullable
    TextGrid screen() {
        ReceivedPage page = teletextOn ? pages.get(number) : null;
        if (page != null && !page.equals(shownPage)) {
            shownPage = page;
            shownGrid = PageDisplay.of(page);
        }
        return teletextOn ? shownGrid : subtitlesOn ? subtitle : null;
    }
}
