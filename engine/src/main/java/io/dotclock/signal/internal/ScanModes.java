package io.dotclock.signal.internal;

import static io.dotclock.signal.internal.LineKind.BLANK;
import static io.dotclock.signal.internal.LineKind.BROAD;
import static io.dotclock.signal.internal.LineKind.BROAD_THEN_EQUALISING;
import static io.dotclock.signal.internal.LineKind.EQUALISING;
import static io.dotclock.signal.internal.LineKind.EQUALISING_THEN_BROAD;
import static io.dotclock.signal.internal.LineKind.LAST_EQUALISING;
import static io.dotclock.signal.internal.LineKind.PICTURE;
import static io.dotclock.signal.internal.LineKind.PICTURE_FIRST_HALF;
import static io.dotclock.signal.internal.LineKind.PICTURE_SECOND_HALF;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The three ways in which a standard's lines are scanned. No standard defines the progressive ones: they are the first
 * field, made up to whole lines.
 *
 * @param progressive 262 or 312 lines
 * @param nonInterlaced the chips' 263 or 313 lines
 */
public record ScanModes(LineMap interlaced, LineMap progressive, LineMap nonInterlaced) {
    private static final int MAX_INTERLACE_ERROR_HALF_LINES = 16;

    /** The frames of consoles and home computers, each made once so that it can be told by its identity. */
    private static final Map<List<Object>, LineMap> RESIZED = Collections.synchronizedMap(new HashMap<>());

    static final ScanModes PAL = new ScanModes(
            palField(PICTURE_SECOND_HALF)
                    .upTo(312, EQUALISING)
                    .upTo(313, EQUALISING_THEN_BROAD)
                    .upTo(315, BROAD)
                    .upTo(317, EQUALISING)
                    .upTo(318, LAST_EQUALISING)
                    .upTo(335, BLANK)
                    .upTo(622, PICTURE)
                    .upTo(623, PICTURE_FIRST_HALF)
                    .upTo(625, EQUALISING)
                    .bruchBurst(319, 622)
                    .interlaced(),
            palField(PICTURE).upTo(312, EQUALISING).progressive(),
            palField(PICTURE).upTo(313, EQUALISING).progressive());

    static final ScanModes NTSC = new ScanModes(
            ntscField()
                    .upTo(263, PICTURE_FIRST_HALF)
                    .upTo(265, EQUALISING)
                    .upTo(266, EQUALISING_THEN_BROAD)
                    .upTo(268, BROAD)
                    .upTo(269, BROAD_THEN_EQUALISING)
                    .upTo(271, EQUALISING)
                    .upTo(272, LAST_EQUALISING)
                    .upTo(282, BLANK)
                    .upTo(283, PICTURE_SECOND_HALF)
                    .upTo(525, PICTURE)
                    .burst(273, 525)
                    .interlaced(),
            ntscField().progressive(),
            ntscField().upTo(263, PICTURE).progressive());

    /** In the ITU's numbering, which starts at the broad pulses, three lines later than NTSC's. */
    static final ScanModes PAL_M = new ScanModes(
            palMField()
                    .upTo(260, PICTURE_FIRST_HALF)
                    .upTo(262, EQUALISING)
                    .upTo(263, EQUALISING_THEN_BROAD)
                    .upTo(265, BROAD)
                    .upTo(266, BROAD_THEN_EQUALISING)
                    .upTo(268, EQUALISING)
                    .upTo(269, LAST_EQUALISING)
                    .upTo(279, BLANK)
                    .upTo(280, PICTURE_SECOND_HALF)
                    .upTo(522, PICTURE)
                    .upTo(525, EQUALISING)
                    .bruchBurst(270, 522)
                    .interlaced(),
            palMField().upTo(262, EQUALISING).progressive(),
            palMField().upTo(260, PICTURE).upTo(263, EQUALISING).progressive());

    /** The scanning that field syncs so far apart belong to: only interlace puts an odd number of half lines between. */
    public LineMap withFieldOf(long halfLines) {
        int lines = (int) (halfLines / 2);
        if (halfLines % 2 == 1
                && Math.abs(halfLines - interlaced.halfLinesPerField()) <= MAX_INTERLACE_ERROR_HALF_LINES) {
            return interlaced;
        }
        return lines == progressive.lines()
                ? progressive
                : lines == nonInterlaced.lines()
                        ? nonInterlaced
                        : RESIZED.computeIfAbsent(List.of(progressive, lines), key -> progressive.resized(lines));
    }

    private static LineMap.Builder palField(LineKind line23) {
        return new LineMap.Builder()
                .upTo(2, BROAD)
                .upTo(3, BROAD_THEN_EQUALISING)
                .upTo(5, EQUALISING)
                .upTo(22, BLANK)
                .upTo(23, line23)
                .upTo(310, PICTURE)
                .bruchBurst(6, 310);
    }

    private static LineMap.Builder ntscField() {
        return new LineMap.Builder()
                .upTo(3, EQUALISING)
                .upTo(6, BROAD)
                .upTo(9, EQUALISING)
                .upTo(20, BLANK)
                .upTo(262, PICTURE)
                .burst(10, 263);
    }

    private static LineMap.Builder palMField() {
        return new LineMap.Builder()
                .upTo(3, BROAD)
                .upTo(6, EQUALISING)
                .upTo(17, BLANK)
                .upTo(259, PICTURE)
                .bruchBurst(8, 259);
    }
}
