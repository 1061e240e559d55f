package io.dotclock.vbi.internal.teletext;

import io.dotclock.vbi.internal.subtitle.Subtitle;
import io.dotclock.vbi.internal.subtitle.SubtitleCursor;
import io.dotclock.vbi.internal.text.Colour;
import io.dotclock.vbi.internal.text.Word;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes page 888 of each subtitle, so early that its last packet goes out at its time. */
public final class SubtitlePages {
    static final int NUMBER = 0x888;

    private static final int CONTROL =
            Packets.SUBTITLE | Packets.HIDE_HEADER | Packets.UPDATE | Packets.OUT_OF_SEQUENCE;
    private static final int FIELD_MS = 20;

    /** An empty page is sent so often, for a set that is looking for it. */
    private static final int IDLE_LINES = 2 * ServiceClock.LINES_PER_SECOND;

    private static final String DOUBLE_HEIGHT = "\r";
    private static final String BOX_ON = "\u000B\u000B";
    private static final String BOX_OFF = "\n\n";
    private static final Page EMPTY = pageOf(List.of(), false);

    private final SubtitleCursor cursor;
    private final ServiceClock clock;
    private final int linesPerField;
    private @Nullable Page page;

    /** −1 for the header, and one past the last for the header that ends the page. */
    private int packet;

    private long headerLine = -IDLE_LINES;
    private boolean showing;
    private @Nullable Subtitle prepared;
    private Page preparedPage = EMPTY;

    public SubtitlePages(SubtitleCursor cursor, ServiceClock clock, int linesPerField) {
        this.cursor = cursor;
        this.clock = clock;
        this.linesPerField = linesPerField;
    }

    /** Whether it needs this line. */
    boolean isSending(long line) {
        if (page != null) {
            return true;
        }
        Subtitle next = cursor.next();
        if (next != null && !next.equals(prepared)) {
            prepared = next;
            preparedPage = pageOf(next.rows(), next.top());
        }
        int leadMs = FIELD_MS * (1 + preparedPage.packets().size() / linesPerField);
        if (next != null && cursor.isNextDue(leadMs)) {
            cursor.take(leadMs);
            page = preparedPage;
        } else if (showing
                ? cursor.isShownOver(0) && !cursor.isNextDue(leadMs + FIELD_MS)
                : line - headerLine >= IDLE_LINES && !cursor.isNextDue(leadMs + 4 * FIELD_MS)) {
            page = EMPTY;
        }
        packet = -1;
        return page != null;
    }

    /** As {@link PacketSource#next}, while it {@link #isSending}. */
    boolean next(byte[] into, long line, boolean serial) {
        Page sent = Objects.requireNonNull(page);
        int mode = serial ? Packets.SERIAL : 0;
        if (packet < 0) {
            clock.putHeader(into, NUMBER, 0, sent.control() | Packets.ERASE | mode, line);
            headerLine = line;
            showing = !sent.packets().isEmpty();
        } else if (packet == sent.packets().size()) {
            clock.putHeader(into, NUMBER | Packets.FILLER, 0, Packets.OUT_OF_SEQUENCE | mode, line);
            page = null;
        } else if (line - headerLine < Packets.ERASE_GAP_LINES) {
            return false;
        } else {
            System.arraycopy(sent.packets().get(packet), 0, into, 0, Packets.BYTES);
        }
        packet++;
        return true;
    }

    private static Page pageOf(List<List<Word>> rows, boolean top) {
        SortedMap<Integer, String> text = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            List<Word> words = rows.get(i);
            StringBuilder row = new StringBuilder(DOUBLE_HEIGHT)
                    .append((char) words.get(0).colour().bits())
                    .append(BOX_ON)
                    .append(words.get(0).text());
            for (int word = 1; word < words.size(); word++) {
                Colour colour = words.get(word).colour();
                row.append(colour == words.get(word - 1).colour() ? ' ' : (char) colour.bits())
                        .append(words.get(word).text());
            }
            text.put(
                    (top ? 2 : 24 - 2 * rows.size()) + 2 * i,
                    " ".repeat(Math.max(0, (Packets.COLUMNS - row.length() - 4) / 2)) + row + BOX_OFF);
        }
        PageDraft draft = new PageDraft();
        draft.number = NUMBER;
        draft.control = CONTROL;
        draft.setText(text);
        return draft.finish();
    }
}
