package io.dotclock.vbi.internal.teletext;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A subpage that is being put together. */
public final class PageDraft {
    public static final int NO_LINK = 0x8FF;

    /** How rows 1 to 25 are coded, by the numbers of EN 300 706, table 3. */
    public static final int TEXT = 0;

    private static final int BYTES = 1;
    private static final int TRIPLETS = 2;
    private static final int NIBBLES = 3;

    static final int TRIPLETS_PER_PACKET = 13;
    static final int FIRST_ROW_ADDRESS = 40;
    static final int SET_POSITION = 0x04;

    private static final int END_OF_TRIPLETS = 0x3FFFF;
    private static final int MAX_TRIPLETS = 16 * TRIPLETS_PER_PACKET;

    /** The upper half of the colour map as it is by default, which packet 28 cannot leave out: blue, green and red. */
    private static final int[] USUAL_COLOURS = {
        0x50F, 0x07F, 0x7F0, 0xBFF, 0xAC0, 0x005, 0x256, 0x77C, 0x333, 0x77F, 0x7F7, 0x7FF, 0xF77, 0xF7F, 0xFF7, 0xDDD
    };

    public int number = 0x100;
    public int subcode;
    public int control;
    public int dwell = 8;
    public boolean dwellsInRounds;
    public int coding = TEXT;

    /** The group of character sets, from which the control bits choose. */
    public int region;

    /** By row and designation code, in the order of sending. */
    private final Map<Integer, int[]> rows = new TreeMap<>();

    /** The next subpage, which takes over all but the rows. */
    public PageDraft following() {
        PageDraft next = new PageDraft();
        next.number = number;
        next.control = control;
        next.dwell = dwell;
        next.dwellsInRounds = dwellsInRounds;
        next.coding = coding;
        next.region = region;
        return next;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** For rows 1 to 29, as an editor stores them. Beyond 25, the first code is the designation, and each of the others has four or six bits. */
    public void setRow(int row, int[] codes) {
        int[] whole = Arrays.copyOf(codes, Packets.COLUMNS);
        Arrays.fill(whole, Math.min(codes.length, whole.length), whole.length, row <= 25 ? ' ' : 0);
        rows.put(key(row, whole[0] & 15), whole);
    }

    /** Red, green, yellow, cyan, a spare and the index. */
    public void setLinks(int[] pages, int[] subcodes, int linkControl) {
        byte[] packet = new byte[Packets.COLUMNS];
        for (int link = 0; link < 6; link++) {
            Packets.putLink(packet, 1 + 6 * link, pages[link], subcodes[link], (pages[link] ^ number) >> 8);
        }
        setRow(
                27,
                IntStream.range(0, 38)
                        .map(i -> i == 0 ? 0 : i == 37 ? linkControl : Hamming.decodeNibble(packet[i]))
                        .toArray());
    }

    /** Each has its address lowest, then its mode and its data. */
    public void setTriplets(List<Integer> triplets) {
        for (int first = 0;
                first <= Math.min(triplets.size(), MAX_TRIPLETS - 1) && !triplets.isEmpty();
                first += TRIPLETS_PER_PACKET) {
            int[] codes = new int[Packets.COLUMNS];
            codes[0] = first / TRIPLETS_PER_PACKET;
            for (int i = 0; i < 3 * TRIPLETS_PER_PACKET; i++) {
                codes[1 + i] = (first + i / 3 < triplets.size() ? triplets.get(first + i / 3) : END_OF_TRIPLETS)
                        >> (6 * (i % 3));
            }
            setRow(26, codes);
        }
    }

    /** Rows of Unicode, with control codes below 20 hex, in the subset that has most of it. Packet 26 gives the rest to sets that can. */
    public void setText(SortedMap<Integer, String> text) {
        int subset = IntStream.range(0, Latin.SUBSETS)
                .boxed()
                .min(Comparator.comparingLong(each -> text.values().stream()
                        .flatMapToInt(String::codePoints)
                        .filter(character -> Latin.code(character, each) < 0)
                        .count()))
                .orElseThrow();
        control = (control & ~(7 << Packets.SUBSET_SHIFT)) | subset << Packets.SUBSET_SHIFT;
        List<Integer> triplets = new ArrayList<>();
        text.forEach((row, line) -> {
            int[] characters = line.codePoints().limit(Packets.COLUMNS).toArray();
            setRow(
                    row,
                    Arrays.stream(characters)
                            .map(each -> each < ' ' ? each : Latin.nearestCode(each, subset))
                            .toArray());
            List<Integer> inRow = IntStream.range(0, characters.length)
                    .filter(column ->
                            Latin.code(characters[column], subset) < 0 && Latin.enhancement(characters[column]) >= 0)
                    .mapToObj(column -> column | Latin.enhancement(characters[column]) << 6)
                    .toList();
            if (!inRow.isEmpty()) {
                triplets.add((FIRST_ROW_ADDRESS + row % 24) | SET_POSITION << 6);
                triplets.addAll(inRow);
            }
        });
        setTriplets(triplets);
    }

    public Page finish() {
        // With no packet 28, many sets take the Czech subset's bits for Turkish.
        if ((region != 0 || control >> Packets.SUBSET_SHIFT == Latin.CZECH) && !rows.containsKey(key(28, 0))) {
            setRow(28, characterSets());
        }
        return new Page(
                number,
                subcode & Packets.ANY_SUBCODE,
                control & ~(Packets.SERIAL | Packets.ERASE),
                rows.entrySet().stream()
                        .filter(row ->
                                coding != TEXT || Arrays.stream(row.getValue()).anyMatch(code -> code != ' '))
                        .map(row -> encode(row.getKey() & 31, row.getValue()))
                        .toList(),
                dwell,
                dwellsInRounds);
    }

    /** 27 goes first, then 28, 29 and 26, and then the rows. */
    private static int key(int row, int designation) {
        return (row <= 25 ? 30 << 4 : (row == 26 ? 29 : row - 1) << 4 | designation) << 5 | row;
    }

    private byte[] encode(int row, int[] codes) {
        byte[] packet = Packets.of(number >> 8, row);
        int kind = row <= 25 ? coding : row == 27 && (codes[0] & 15) < 4 ? NIBBLES : TRIPLETS;
        for (int i = 0; i < Packets.COLUMNS; i++) {
            packet[2 + i] = kind == BYTES
                    ? (byte) codes[i]
                    : kind == NIBBLES || kind == TRIPLETS
                            ? Hamming.encodeNibble(codes[i])
                            : Hamming.withParity(codes[i]);
        }
        for (int i = 1; i < Packets.COLUMNS && kind == TRIPLETS; i += 3) {
            Hamming.encodeTriplet(
                    (codes[i] & 63) | (codes[i + 1] & 63) << 6 | (codes[i + 2] & 63) << 12, packet, 2 + i);
        }
        return packet;
    }

    /** Packet 28/0, which counts the subset with C12 highest. */
    private int[] characterSets() {
        BigInteger bits = BigInteger.valueOf(
                (region << 3 | Integer.reverse(control >> Packets.SUBSET_SHIFT) >>> 29) << 7 | 0x7F << 14);
        for (int i = 0; i < USUAL_COLOURS.length; i++) {
            bits = bits.or(BigInteger.valueOf(USUAL_COLOURS[i]).shiftLeft(28 + 12 * i));
        }
        BigInteger all = bits.shiftLeft(6);
        return IntStream.range(0, Packets.COLUMNS)
                .map(i -> all.shiftRight(6 * i).intValue() & 63)
                .toArray();
    }
}
