package io.dotclock.vbi.internal.teletext;

import io.dotclock.signal.internal.text.WallClock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a service says of itself and the time: the text of its headers, and packet 8/30. */
public final class ServiceClock {
    static final int LINES_PER_SECOND = 15_625;

    private static final String NAME = "DOTCLOCK";
    private static final int PAGE_PLACE = NAME.length() + 1;
    private static final int CLOCK_PLACE = 24;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int MJD_OF_1970 = 40_587;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE dd MMM", Locale.US);

    private final WallClock clock;
    private final byte[] text = new byte[Packets.BYTES - Packets.HEADER_TEXT];
    private long second = -1;
    private @Nullable LocalDate date;

    public ServiceClock(ZonedDateTime start) {
        clock = new WallClock(start);
    }

    /** Changes when more of a header's text does than its clock. */
    long day() {
        return clock.date().toEpochDay();
    }

    void putHeader(byte[] packet, int page, int subcode, int control, long line) {
        moveTo(line);
        Packets.putHeader(packet, page, subcode, control);
        System.arraycopy(text, 0, packet, Packets.HEADER_TEXT, text.length);
        for (int i = 0; i < 3; i++) {
            packet[Packets.HEADER_TEXT + PAGE_PLACE + i] =
                    Hamming.withParity("0123456789ABCDEF".charAt(page >> (8 - 4 * i) & 15));
        }
    }

    /** Format 1, from which recorders set their clocks. */
    void putServiceData(byte[] packet, int firstPage, long line) {
        moveTo(line);
        Packets.putAddress(packet, 8, 30);
        packet[2] = Hamming.encodeNibble(0);
        Packets.putLink(packet, 3, firstPage, Packets.ANY_SUBCODE, firstPage >> 8);
        packet[9] = 0;
        packet[10] = 0;
        packet[11] =
                (byte) (0x81 | (Math.abs(clock.offsetSeconds()) / 1800) << 1 | (clock.offsetSeconds() < 0 ? 0x40 : 0));
        long time = Math.floorMod(clock.epochSecond(), SECONDS_PER_DAY);
        long digits = 1_000_000 * (MJD_OF_1970 + Math.floorDiv(clock.epochSecond(), SECONDS_PER_DAY))
                + time / 3600 * 10_000
                + time / 60 % 60 * 100
                + time % 60;
        for (int at = 17; at >= 12; at--, digits /= 100) {
            packet[at] = (byte) ((digits / 10 % 10 + 1) << 4 | (digits % 10 + 1));
        }
        Arrays.fill(packet, 18, 22, Hamming.encodeNibble(0));
        Arrays.fill(packet, 22, Packets.BYTES, (byte) ' ');
        System.arraycopy(text, 0, packet, 22, NAME.length());
    }

    private void moveTo(long line) {
        if (line / LINES_PER_SECOND == second) {
            return;
        }
        second = line / LINES_PER_SECOND;
        clock.moveTo(second);
        if (!clock.date().equals(date)) {
            date = clock.date();
            String plain = NAME + "     " + DATE.format(date) + "\u000300:00:00";
            IntStream.range(0, text.length).forEach(i -> text[i] = Hamming.withParity(plain.charAt(i)));
        }
        long time = clock.secondOfDay();
        for (int at = CLOCK_PLACE + 6; at >= CLOCK_PLACE; at -= 3, time /= 60) {
            text[at] = Hamming.withParity('0' + (int) (time % 60 / 10));
            text[at + 1] = Hamming.withParity('0' + (int) (time % 10));
        }
    }
}
