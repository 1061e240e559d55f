package io.dotclock.cli.terminal;

import java.util.Map;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists a command's options under headings. Lines break at spaces only, where picocli would also part a suffix from its dot. */
public final class HelpLayout {
    /** By the option that comes first under each, with the command's name where it holds for only that one. */
    private static final Map<String, String> HEADINGS = Map.ofEntries(
            Map.entry("--output", "Where it goes"),
            Map.entry("generate --standard", "The signal"),
            Map.entry("--frame", "The recording"),
            Map.entry("--pattern", "The picture"),
            Map.entry("--cvin", "Text over a recording"),
            Map.entry("--logo", "Logo and tape"),
            Map.entry("--sound", "Sound"),
            Map.entry("--teletext", "Teletext, subtitles and signalling"),
            Map.entry("generate --chip", "Text"),
            Map.entry("--bus", "The chip and its bus"),
            Map.entry("--rf", "RF"),
            Map.entry("--impair", "Faults"),
            Map.entry("--realtime", "Devices"),
            Map.entry("--help", "Help"));

    private static final int MOST_WITHOUT_HEADINGS = 16;
    private static final int LABEL_COLUMNS = 26;

    private HelpLayout() {}

    /** For the subcommands that it has by now. */
    public static void register(CommandLine line) {
        for (CommandLine command : line.getSubcommands().values()) {
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_PARAMETER_LIST, help -> "");
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::list);
        }
    }

    private static String list(Help help) {
        CommandSpec command = help.commandSpec();
        int width = command.usageMessage().width();
        StringBuilder text = new StringBuilder(System.lineSeparator());
        command.positionalParameters().forEach(each -> text.append(row(each.paramLabel(), each, width)));
        for (OptionSpec option : command.options()) {
            String heading = HEADINGS.getOrDefault(
                    command.name() + " " + option.longestName(), HEADINGS.getOrDefault(option.longestName(), ""));
            if (!heading.isEmpty() && command.options().size() > MOST_WITHOUT_HEADINGS) {
                text.append((text.toString().isBlank() ? "%s:%n" : "%n%s:%n").formatted(heading));
            }
            text.append(row(label(option), option, width));
        }
        return text.toString();
    }

    private static String label(OptionSpec option) {
        String names = String.join(", ", option.names());
        if (option.negatable()) {
            return names.replace("--", "--[no-]");
        }
        if (option.arity().max() == 0) {
            return names;
        }
        String value = option.paramLabel() + (option.arity().max() > 1 ? "..." : "");
        return names + " " + (option.arity().min() == 0 ? "[" + value + "]" : value);
    }

    private static String row(String label, ArgSpec described, int width) {
        String words = String.join(" ", described.description()).replace("%%", "%");
        String newLine = System.lineSeparator() + " ".repeat(LABEL_COLUMNS);
        return ("  %-" + (LABEL_COLUMNS - 3) + "s %s%n")
                .formatted(label, WordUtils.wrap(words, width - LABEL_COLUMNS, newLine, false));
    }
}
