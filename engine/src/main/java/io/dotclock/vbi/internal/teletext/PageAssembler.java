package io.dotclock.vbi.internal.teletext;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Gathers packets into pages, and gives each one when it has ended. */
public final class PageAssembler {
    private static final int MAX_KEPT = 2000;

    private final IntPredicate wanted;
    private final Consumer<ReceivedPage> listener;
    private final @Nullable ReceivedPage[] open = new ReceivedPage[9];

    /** The latest of each subpage, with the oldest first. */
    private final Map<Integer, ReceivedPage> kept = new LinkedHashMap<>();

    /** {@code wanted} is asked of page numbers. */
    public PageAssembler(IntPredicate wanted, Consumer<ReceivedPage> listener) {
        this.wanted = wanted;
        this.listener = listener;
    }

    public void add(byte[] packet) {
        int row = Packets.row(packet);
        int magazine = Packets.magazine(packet);
        if (row == 0) {
            Packets.Header header = Packets.header(packet);
            for (int each = 1; each < open.length; each++) {
                if (each == magazine || (header != null && (header.control() & Packets.SERIAL) != 0)) {
                    end(each);
                }
            }
            if (header != null && (header.page() & Packets.FILLER) != Packets.FILLER && wanted.test(header.page())) {
                open[magazine] = new ReceivedPage(header, kept.get(keyOf(header)));
            }
        }
        ReceivedPage page = open[magazine];
        if (row >= 0 && page != null) {
            page.add(packet, row);
        }
    }

    private void end(int magazine) {
        ReceivedPage page = open[magazine];
        open[magazine] = null;
        if (page != null) {
            kept.remove(keyOf(page.header));
            kept.put(keyOf(page.header), page);
            if (kept.size() > MAX_KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
            listener.accept(page);
        }
    }

    private static int keyOf(Packets.Header header) {
        return header.page() << 16 | header.subcode();
    }
}
