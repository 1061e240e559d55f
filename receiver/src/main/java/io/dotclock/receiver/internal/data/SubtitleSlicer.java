package io.dotclock.receiver.internal.data;

import io.dotclock.signal.internal.Line;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.caption.CaptionScreen;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.PageAssembler;
import io.dotclock.vbi.internal.teletext.PageDisplay;
import io.dotclock.vbi.internal.teletext.ReceivedPage;
import io.dotclock.vbi.internal.text.TextGrid;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows the subtitles that a set would show: the first caption channel, or a teletext page. */
public abstract class SubtitleSlicer extends DataSlicer {
    private final CaptionScreen captions = new CaptionScreen();
    private final PageAssembler pages;

    /** 0 until a page has shown itself to be one of subtitles. */
    private int page;

    /** {@code page} is null for the first that is marked as subtitles and has text. */
    protected SubtitleSlicer(@Nullable Integer page) {
        super(
                page == null
                        ? new Waveform[] {Waveform.TELETEXT, Waveform.CAPTIONS}
                        : new Waveform[] {Waveform.TELETEXT});
        this.page = Objects.requireNonNullElse(page, 0);
        pages = new PageAssembler(number -> true, this::received);
    }

    /** Is given the screen whenever it may have changed. */
    protected abstract void show(TextGrid screen);

    /** Is given every page that ends. */
    protected void received(ReceivedPage ended) {
        if (page == 0
                && (ended.header.control() & Packets.SUBTITLE) != 0
                && !PageDisplay.of(ended).words().isEmpty()) {
            page = ended.header.page();
        }
        if (page == ended.header.page()) {
            show(PageDisplay.of(ended));
        }
    }

    @Override
    protected final void teletext(Line line, byte[] bytes, TeletextSlicer slicer) {
        pages.add(bytes);
    }

    @Override
    protected final void captions(Line line, int pair) {
        if (line.frame.fieldOf(line.number) == 0 && captions.take(pair)) {
            show(captions.shown());
        }
    }
}
