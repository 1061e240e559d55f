package io.dotclock.analysis.internal.measure;

import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.Pulse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps lines from the first frames for the measurements that look at shapes. It fills within a second, and then grows no more. */
final class LineStore {
    /** The frames kept of the vertical interval, of a band of the picture, and of the rest. */
    private static final int INTERVAL_FRAMES = 24;

    private static final int BAND_FRAMES = 8;
    private static final int PICTURE_FRAMES = 2;

    private final LineMap frame;
    private final boolean fragment;
    private final List<List<CapturedLine>> byNumber;

    /** A {@code fragment} has what lines it has, and any with a line sync make its band. */
    LineStore(LineMap frame, boolean fragment) {
        this.fragment = fragment;
        this.frame = frame;
        byNumber = Stream.<List<CapturedLine>>generate(ArrayList::new)
                .limit(frame.lines() + 1)
                .toList();
    }

    boolean wants(Line line) {
        return line.frame.equals(frame)
                && byNumber.get(line.number).size()
                        < (inInterval(line.number)
                                ? INTERVAL_FRAMES
                                : inBand(line.number) ? BAND_FRAMES : PICTURE_FRAMES);
    }

    void add(CapturedLine capture) {
        byNumber.get(capture.number).add(capture);
    }

    /** Numbers wrap round. It may be empty. */
    LineAverage line(int number, LineAverage.Setting setting) {
        int wrapped = Math.floorMod(number - 1, frame.lines()) + 1;
        return new LineAverage("line " + wrapped, byNumber.get(wrapped), setting);
    }

    List<LineAverage> lines(IntPredicate numbers, LineAverage.Setting setting) {
        return IntStream.rangeClosed(1, frame.lines())
                .filter(numbers)
                .mapToObj(number -> line(number, setting))
                .filter(average -> !average.captures().isEmpty())
                .toList();
    }

    /** From 35% to 50% of the picture's height, where every kind of colour bars has its colours. */
    LineAverage band(LineAverage.Setting setting) {
        return new LineAverage(
                "the picture",
                lines(
                                fragment && lines(this::inBand, setting).isEmpty()
                                        ? number ->
                                                frame.kind(number).first() == Pulse.SYNC && frame.hasBurst(number, true)
                                        : this::inBand,
                                setting)
                        .stream()
                        .flatMap(average -> average.captures().stream())
                        .toList(),
                setting);
    }

    /** With the first and last lines of the picture, on which test signals are sometimes put. */
    private boolean inInterval(int number) {
        return IntStream.of(-2, 0, 2)
                .anyMatch(step -> frame.kind(Math.floorMod(number - 1 + step, frame.lines()) + 1) != LineKind.PICTURE);
    }

    private boolean inBand(int number) {
        double height = frame.linesAfterBroad(number) * 2.0 / frame.halfLinesPerField();
        return height > 0.39 && height < 0.52;
    }
}
