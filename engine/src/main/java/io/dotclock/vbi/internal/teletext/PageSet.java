package io.dotclock.vbi.internal.teletext;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pages of a service, each with its subpages in order. It cannot be changed. */
public final class PageSet {
    /** By magazine, from 1 at index 0, and then by number. */
    final List<List<List<Page>>> magazines;

    /** The page that a set should show first. */
    final int firstPage;

    /** Subpages keep their subcodes if those differ, and are otherwise numbered in the order given. */
    public PageSet(List<Page> subpages) {
        NavigableMap<Integer, List<Page>> pages =
                subpages.stream().collect(Collectors.groupingBy(Page::number, TreeMap::new, Collectors.toList()));
        magazines = IntStream.rangeClosed(1, 8)
                .mapToObj(magazine -> pages.subMap(magazine << 8, (magazine + 1) << 8).values().stream()
                        .map(PageSet::carousel)
                        .toList())
                .toList();
        firstPage = pages.isEmpty() ? 0x100 : pages.firstKey();
    }

    private static List<Page> carousel(List<Page> subpages) {
        if (subpages.stream().map(Page::subcode).distinct().count() == subpages.size()) {
            return subpages.stream()
                    .sorted(Comparator.comparingInt(Page::subcode))
                    .toList();
        }
        return IntStream.range(0, subpages.size())
                .mapToObj(i -> subpages.get(i).withSubcode(subcodeOf(i + 1)))
                .toList();
    }

    /** In decimal digits, of which the second stops at 7. */
    private static int subcodeOf(int place) {
        return (place % 10 | place / 10 % 8 << 4 | place / 80 % 10 << 8 | (place / 800) << 12) & Packets.ANY_SUBCODE;
    }
}
