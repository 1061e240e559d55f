package io.dotclock.cli.options;

import io.dotclock.cli.terminal.Wording;
import io.dotclock.formats.Spelling;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Options whose value is one of a few names, in any letter case. */
public final class Choices {
    /** Each stands for the first of these names that the option has. */
    private static final Map<String, List<String>> OTHER_SPELLINGS = Map.of(
            "pal-nc", List.of("pal-n"),
            "ntsc-4.43", List.of("ntsc-443"),
            "gray", List.of("grey"),
            "aperture", List.of("grille"),
            "center", List.of("centre", "middle"),
            "centre", List.of("middle"));

    private Choices() {}

    /** For every such option of the subcommands that it has by now. */
    public static void register(CommandLine line) {
        line.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().args().stream())
                .map(CommandLine.Model.ArgSpec::type)
                .filter(Class::isEnum)
                .distinct()
                .forEach(type -> register(line, type));
    }

    private static <T> void register(CommandLine line, Class<T> type) {
        line.registerConverter(type, text -> {
            Map<String, T> byName = new LinkedHashMap<>();
            Arrays.stream(type.getEnumConstants()).forEach(value -> byName.put(Wording.nameOf((Enum<?>) value), value));
            String name = text.toLowerCase(Locale.ROOT).replace('_', '-');
            return Stream.concat(Stream.of(name), OTHER_SPELLINGS.getOrDefault(name, List.of()).stream())
                    .map(byName::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException(
                            "'" + text + "' is not one of " + String.join(", ", byName.keySet())
                                    + Spelling.suggestion(name, byName.keySet()).orElse("")));
        });
    }
}
