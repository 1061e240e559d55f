package io.dotclock.vbi.internal.teletext;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends pages round and round, with the eight magazines in parallel so that one fills another's erase gap. */
public final class Magazines implements PacketSource {
    /** The packets of a page may be no more than five fields apart. */
    private static final int OPEN_PAGES_PER_LINE = 4;

    /** Where a page's carousel has got to. */
    private static final class Turn {
        int index;
        long sinceLine;
        int rounds;

        @Nullable
        Page sent;

        long checkedDay;
        int checkWord;
    }

    private final Supplier<PageSet> pages;
    private final ServiceClock clock;
    private final int maxOpen;
    private final Turn[] turns = Stream.generate(Turn::new).limit(0x900).toArray(Turn[]::new);
    private final Magazine[] magazines =
            IntStream.range(0, 8).mapToObj(Magazine::new).toArray(Magazine[]::new);
    private int lastServed;
    private int lastOpened = 7;
    private int open;
    private long serviceDataSecond = -1;

    /** {@code pages} is asked before each page, and may give another set at any time. */
    public Magazines(Supplier<PageSet> pages, ServiceClock clock, int linesPerField) {
        this.pages = pages;
        this.clock = clock;
        maxOpen = OPEN_PAGES_PER_LINE * linesPerField;
    }

    @Override
    public boolean next(byte[] into, long line) {
        if (line / ServiceClock.LINES_PER_SECOND != serviceDataSecond) {
            serviceDataSecond = line / ServiceClock.LINES_PER_SECOND;
            clock.putServiceData(into, pages.get().firstPage, line);
            return true;
        }
        for (int step = 1; step <= magazines.length && open < maxOpen; step++) {
            if (magazines[(lastOpened + step) % 8].begin(into, line)) {
                lastOpened = (lastOpened + step) % 8;
                return true;
            }
        }
        for (int step = 1; step <= magazines.length; step++) {
            if (magazines[(lastServed + step) % 8].goOn(into, line)) {
                lastServed = (lastServed + step) % 8;
                return true;
            }
        }
        return false;
    }

    private final class Magazine {
        private final int index;
        private int place = -1;

        /** That of the last header. */
        private int number;

        private @Nullable Page page;
        private int packet;
        private long gapEndLine;

        Magazine(int index) {
            this.index = index;
        }

        /** Gives the next header, if no page is under way. A page ends only at a header with another number. */
        boolean begin(byte[] into, long line) {
            if (page != null || line < gapEndLine) {
                return false;
            }
            List<List<Page>> all = pages.get().magazines.get(index);
            List<Page> carousel = all.isEmpty() ? List.of() : all.get((place + 1) % all.size());
            boolean closed = number == 0 || (number & Packets.FILLER) == Packets.FILLER;
            if (!closed && (carousel.isEmpty() || carousel.get(0).number() == number)) {
                number |= Packets.FILLER;
                clock.putHeader(into, number, 0, 0, line);
            } else if (!carousel.isEmpty()) {
                place = (place + 1) % all.size();
                putHeader(carousel, into, line);
            }
            return !closed || !carousel.isEmpty();
        }

        boolean goOn(byte[] into, long line) {
            if (page == null || line < gapEndLine) {
                return false;
            }
            System.arraycopy(page.packets().get(packet++), 0, into, 0, Packets.BYTES);
            if (Packets.row(into) == 27 && Hamming.decodeNibble(into[2]) == 0) {
                into[40] = (byte) (turns[number].checkWord >> 8);
                into[41] = (byte) turns[number].checkWord;
            }
            if (packet == page.packets().size()) {
                page = null;
                open--;
            }
            return true;
        }

        private void putHeader(List<Page> carousel, byte[] into, long line) {
            number = carousel.get(0).number();
            Turn turn = turns[number];
            // A small magazine comes round many times a second, so a round counts as a second at least.
            if (turn.sent != null
                    && line - turn.sinceLine >= (long) turn.sent.dwell() * ServiceClock.LINES_PER_SECOND
                    && (!turn.sent.dwellsInRounds() || turn.rounds >= turn.sent.dwell())) {
                turn.index++;
                turn.sinceLine = line;
                turn.rounds = 0;
            }
            turn.sinceLine = turn.sent == null ? line : turn.sinceLine;
            turn.index %= carousel.size();
            turn.rounds++;
            Page next = carousel.get(turn.index);
            boolean changed = !next.equals(turn.sent);
            clock.putHeader(
                    into,
                    number,
                    next.subcode(),
                    next.control() | (changed ? Packets.ERASE | Packets.UPDATE : 0),
                    line);
            if (changed || turn.checkedDay != clock.day()) {
                turn.checkedDay = clock.day();
                turn.checkWord = next.checkWord(into);
            }
            turn.sent = next;
            page = next.packets().isEmpty() ? null : next;
            open += page == null ? 0 : 1;
            packet = 0;
            gapEndLine = line + Packets.ERASE_GAP_LINES;
        }
    }
}
