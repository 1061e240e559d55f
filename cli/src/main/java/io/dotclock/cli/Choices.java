package io.dotclock.cli;

import io.dotclock.chip.Background;
import io.dotclock.chip.Blanking;
import io.dotclock.chip.ChipModel;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.internal.Spelling;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.tube.Mask;
import io.dotclock.outputs.internal.tube.Tube;
import io.dotclock.picture.Framing;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.Standard;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Options whose value is one of a few names, in any letter case. */
final class Choices {
    private Choices() {}

    static void register(CommandLine line) {
        register(line, Standard.class, Map.of("pal-nc", Standard.PAL_N, "ntsc-4.43", Standard.NTSC_443));
        register(line, ChipModel.class, Map.of());
        register(line, TestPattern.class, Map.of());
        register(line, Background.class, Map.of("gray", Background.GREY));
        register(line, Blanking.class, Map.of());
        register(line, DeviceOptions.Dac.class, Map.of());
        register(line, Separation.class, Map.of());
        register(line, Tube.class, Map.of());
        register(line, Framing.Fit.class, Map.of());
        register(line, MovieOptions.Matrix.class, Map.of());
        register(line, Mask.class, Map.of("aperture", Mask.GRILLE));
        register(line, ExportCommand.Mask.class, Map.of());
        register(line, SampleFormat.class, Map.of());
        register(line, ChipOptions.Levels.class, Map.of());
        register(line, TextOptions.Across.class, Map.of("center", TextOptions.Across.CENTRE));
        register(
                line,
                TextOptions.Down.class,
                Map.of("center", TextOptions.Down.MIDDLE, "centre", TextOptions.Down.MIDDLE));
    }

    static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <E extends Enum<E>> void register(CommandLine line, Class<E> type, Map<String, E> otherSpellings) {
        line.registerConverter(type, text -> {
            Map<String, E> byName = new LinkedHashMap<>();
            EnumSet.allOf(type).forEach(value -> byName.put(nameOf(value), value));
            String name = text.toLowerCase(Locale.ROOT).replace('_', '-');
            E value = byName.getOrDefault(name, otherSpellings.get(name));
            if (value == null) {
                throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", byName.keySet())
                        + Spelling.suggestion(name, byName.keySet()).orElse(""));
            }
            return value;
        });
    }
}
