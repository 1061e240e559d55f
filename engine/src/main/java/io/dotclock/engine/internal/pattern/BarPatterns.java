package io.dotclock.engine.internal.pattern;

import io.dotclock.engine.TestPattern;
import io.dotclock.engine.internal.encode.YuvLevel;
import io.dotclock.signal.internal.ColourBar;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.Yuv;
import java.util.Arrays;
import java.util.List;

/** The patterns that are a row of equal bars, or just one. */
public final class BarPatterns {
    private BarPatterns() {}

    /** The flat colours across a line. A pattern that has a {@link PatternDefinition} gives black. */
    public static List<YuvLevel> of(TestPattern pattern, StandardParameters spec) {
        List<Yuv> colours = switch (pattern) {
            case BARS75 -> colourBars(0.75);
            case BARS100 -> colourBars(1);
            case WHITE -> List.of(ColourBar.WHITE.at(1));
            case RED -> List.of(ColourBar.RED.at(0.75));
            case GREEN -> List.of(ColourBar.GREEN.at(0.75));
            case BLUE -> List.of(ColourBar.BLUE.at(0.75));
            default -> List.of(ColourBar.BLACK.at(0));
        };
        return colours.stream().map(colour -> YuvLevel.of(spec, colour)).toList();
    }

    private static List<Yuv> colourBars(double drive) {
        return Arrays.stream(ColourBar.values())
                .map(bar -> bar.at(bar == ColourBar.WHITE ? 1 : drive))
                .toList();
    }
}
