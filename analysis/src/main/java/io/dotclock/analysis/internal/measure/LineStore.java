package io.dotclock.analysis.internal.measure;

import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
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

    private final Frame frame;
    private final List<List<Take>> byNumber;

    LineStore(Frame frame) {
        this.frame = frame;
        byNumber = Stream.<List<Take>>generate(ArrayList::new)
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

    void add(Take take) {
        byNumber.get(take.number).add(take);
    }

    /** Numbers wrap round. It may be empty. */
    Bundle line(int number, Bundle.Setting setting) {
        int wrapped = Math.floorMod(number - 1, frame.lines()) + 1;
        return new Bundle("line " + wrapped, byNumber.get(wrapped), setting);
    }

    List<Bundle> lines(IntPredicate numbers, Bundle.Setting setting) {
        return IntStream.rangeClosed(1, frame.lines())
                .filter(numbers)
                .mapToObj(number -> line(number, setting))
                .filter(bundle -> !bundle.takes().isEmpty())
                .toList();
    }

    /** From 35% to 50% of the picture's height, where every kind of colour bars has its colours. */
    Bundle band(Bundle.Setting setting) {
        return new Bundle(
                "the picture",
                lines(this::inBand, setting).stream()
                        .flatMap(bundle -> bundle.takes().stream())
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
