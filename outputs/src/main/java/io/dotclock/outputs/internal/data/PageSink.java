package io.dotclock.outputs.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.internal.Png;
import io.dotclock.receiver.internal.data.DataSlicer;
import io.dotclock.receiver.internal.data.TeletextSlicer;
import io.dotclock.signal.internal.Line;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.PageAssembler;
import io.dotclock.vbi.internal.teletext.PageDisplay;
import io.dotclock.vbi.internal.teletext.ReceivedPage;
import io.dotclock.vbi.internal.text.TextGrid;
import java.io.IOException;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One teletext page as it last came: all its subpages as text, or the first as a picture. */
final class PageSink extends DataSlicer {
    private static final int MAX_SUBPAGES = 1000;
    private static final int MAX_NAMED = 10;
    private static final int ENLARGEMENT = 2;

    private final DataFile file;
    private final int number;
    private final boolean picture;
    private final PageAssembler assembler;
    private final NavigableMap<Integer, ReceivedPage> subpages = new TreeMap<>();
    private final Set<Integer> seen = new TreeSet<>();

    PageSink(DataFile file, int number, boolean picture) {
        super(Waveform.TELETEXT);
        this.file = file;
        this.number = number;
        this.picture = picture;
        assembler = new PageAssembler(
                each -> {
                    seen.add(each);
                    return each == number;
                },
                page -> {
                    subpages.put(page.header.subcode(), page);
                    if (subpages.size() > MAX_SUBPAGES) {
                        subpages.pollLastEntry();
                    }
                });
    }

    @Override
    protected void teletext(Line line, byte[] bytes, TeletextSlicer slicer) {
        assembler.add(bytes);
    }

    @Override
    public void finish() throws IOException {
        for (ReceivedPage page :
                subpages.values().stream().limit(picture ? 1 : MAX_SUBPAGES).toList()) {
            TextGrid grid = PageDisplay.of(page);
            file.add(picture ? png(grid) : grid.text().getBytes(UTF_8));
        }
        file.requireAny(
                seen.isEmpty()
                        ? "no teletext pages"
                        : seen.contains(number)
                                ? "only the start of page " + Packets.nameOf(number)
                                : "no page " + Packets.nameOf(number) + ", only "
                                        + seen.stream()
                                                .limit(MAX_NAMED)
                                                .map(Packets::nameOf)
                                                .collect(Collectors.joining(", "))
                                        + (seen.size() > MAX_NAMED
                                                ? " and " + (seen.size() - MAX_NAMED) + " more"
                                                : ""),
                Waveform.TELETEXT);
    }

    private static byte[] png(TextGrid grid) throws IOException {
        int[] dots = grid.argb();
        int width = ENLARGEMENT * grid.width();
        return Png.encode(
                IntStream.range(0, ENLARGEMENT * ENLARGEMENT * dots.length)
                        .map(i -> dots[i / width / ENLARGEMENT * grid.width() + i % width / ENLARGEMENT])
                        .toArray(),
                width);
    }
}
