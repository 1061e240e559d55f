package io.dotclock.analysis.internal.measure;

import io.dotclock.analysis.internal.findings.DataCatalogue;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.receiver.internal.data.DataSlicer;
import io.dotclock.receiver.internal.data.TeletextSlicer;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.internal.Line;
import io.dotclock.vbi.internal.LaserDiscCode;
import io.dotclock.vbi.internal.ScreenShape;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.caption.CaptionCodes;
import io.dotclock.vbi.internal.teletext.Hamming;
import io.dotclock.vbi.internal.teletext.Packets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists the data services of a signal, and measures its teletext. */
public final class DataMeter extends DataSlicer {
    private static final int EYE_LINES = 400;

    /** By service, and then by what is said of it. */
    private final Map<String, Map<String, String>> facts = new TreeMap<>();

    private final Map<String, Set<Integer>> lines = new HashMap<>();
    private final List<TeletextSlicer.Eye> eyes = new ArrayList<>();
    private final Set<Integer> pages = new HashSet<>();

    /** By magazine, whether its page is one of text, whose every byte has parity. */
    private final boolean[] inText = new boolean[9];

    private String clvPicture = "";
    private long bytes;
    private long wrongBytes;

    public DataMeter() {
        super(Waveform.values());
    }

    /** The findings of the signal, with these added. */
    public Findings addTo(Findings findings) {
        facts.forEach((service, said) -> said.put("lines", runs(Objects.requireNonNull(lines.get(service)))));
        if (eyes.isEmpty()) {
            return findings.with(facts);
        }
        Objects.requireNonNull(facts.get("teletext")).put("pages", Integer.toString(pages.size()));
        Results results = new Results(DataCatalogue.ALL);
        results.put("teletext_level", 100 * median(TeletextSlicer.Eye::level), "of white");
        results.put("teletext_eye_height", 100 * median(TeletextSlicer.Eye::height), "the median line's");
        results.put("teletext_error_rate", 100.0 * wrongBytes / bytes, "of " + bytes + " bytes, after equalising");
        return findings.with(facts).after(results.all(), Map.of());
    }

    @Override
    protected void teletext(Line line, byte[] packet, TeletextSlicer slicer) {
        found("teletext", line);
        if (eyes.size() < EYE_LINES) {
            eyes.add(slicer.eye(line));
        }
        int row = Packets.row(packet);
        Packets.Header header = row == 0 ? Packets.header(packet) : null;
        if (header != null) {
            inText[Packets.magazine(packet)] = Packets.nameOf(header.page()).matches("\\d+");
            Optional.of(header.page())
                    .filter(page -> (page & Packets.FILLER) != Packets.FILLER)
                    .ifPresent(pages::add);
        }
        // Hamming 8/4 has odd parity too.
        int checked = row == 0 || (row > 0 && row < 25 && inText[Packets.magazine(packet)]) ? packet.length : 2;
        bytes += checked;
        wrongBytes += IntStream.range(0, checked)
                .filter(i -> Hamming.withoutParity(packet[i]) < 0)
                .count();
    }

    @Override
    protected void captions(Line line, int pair) {
        // Two bytes with right parity tell it from a picture that happens to start like it.
        if ((Hamming.withoutParity(pair) | Hamming.withoutParity(pair >> 8)) >= 0) {
            found("captions", line)
                    .merge(
                            "content",
                            pair == CaptionCodes.IDLE ? "idle" : "active",
                            (was, is) -> was.equals("active") ? was : is);
        }
    }

    @Override
    protected void shape(Line line, ScreenShape shape) {
        span(found("wss", line), "aspect", shape.label);
    }

    @Override
    protected void timecode(Line line, Timecode timecode) {
        span(found("vitc", line), "timecode", timecode.toString());
    }

    @Override
    protected void laserDisc(Line line, LaserDiscCode code) {
        Map<String, String> said = found("laserdisc", line);
        switch (code.kind()) {
            // It comes a line before the hours and minutes, on discs that have it.
            case CLV_PICTURE -> clvPicture = ":" + code.value();
            case CLV_TIME -> span(said, "clv_time", code.value() + clvPicture);
            default -> span(said, code.kind().name().toLowerCase(Locale.ROOT), code.value());
        }
    }

    private Map<String, String> found(String service, Line line) {
        lines.computeIfAbsent(service, unused -> new TreeSet<>()).add(line.number);
        return facts.computeIfAbsent(service, unused -> new LinkedHashMap<>());
    }

    /** The first value, and the last if that is another. */
    private static void span(Map<String, String> said, String name, String value) {
        said.putIfAbsent(name, value);
        said.compute("last_" + name, (key, was) -> value.equals(said.get(name)) ? null : value);
    }

    private double median(ToDoubleFunction<TeletextSlicer.Eye> figure) {
        return eyes.stream().mapToDouble(figure).sorted().toArray()[eyes.size() / 2];
    }

    /** As in {@code 7-16, 20}. */
    private static String runs(Set<Integer> numbers) {
        return numbers.stream()
                .filter(first -> !numbers.contains(first - 1))
                .map(first -> {
                    int last = IntStream.iterate(first, numbers::contains, number -> number + 1)
                            .max()
                            .orElseThrow();
                    return last == first ? first.toString() : first + "-" + last;
                })
                .collect(Collectors.joining(", "));
    }
}
