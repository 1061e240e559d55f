package io.dotclock.cli;

import io.dotclock.cli.options.DeviceNames;
import io.dotclock.cli.options.ImpairOptions;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.formats.TapeSettings;
import java.util.Arrays;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the script with which a shell completes commands, options and names. */
@Command(
        name = "completion",
        description = "Print a completion script for bash or zsh.",
        footerHeading = "%nExamples:%n",
        footer = "  source <(dotclock completion)")
final class CompletionCommand extends Subcommand {
    @Override
    void run() {
        CommandLine all = program.withAllCommands();
        all.getSubcommands().values().forEach(command -> spellChoices(command.getCommandSpec()));
        program.out().print(AutoComplete.bash("dotclock", all));
    }

    private static void spellChoices(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            List<String> words = wordsFor(command.name(), option);
            if (!words.isEmpty()) {
                // The script names each list after its option's label, which must therefore be unlike the others.
                command.remove(option)
                        .addOption(option.toBuilder()
                                .paramLabel(option.longestName().replace("-", ""))
                                .completionCandidates(words)
                                .build());
            }
        }
    }

    /** Where no word fits what was typed, the shell offers files. */
    private static List<String> wordsFor(String command, OptionSpec option) {
        if (option.type().isEnum()) {
            // Left alone, the script would offer the constants' names in Java.
            return Arrays.stream(option.type().getEnumConstants())
                    .map(value -> Wording.nameOf((Enum<?>) value))
                    .toList();
        }
        return switch (option.longestName()) {
            case "--output" -> command.equals("generate") || command.equals("play") ? DeviceNames.ALL : List.of();
            case "--tape" -> TapeSettings.words();
            case "--impair" -> ImpairOptions.words();
            case "--rate", "--out-rate" -> List.of("4fsc", "13.5M");
            case "--aspect" -> List.of("4:3", "16:9");
            case "--wss" -> List.of("auto", "4:3", "16:9");
            case "--sound" -> List.of("tone", "none");
            case "--sound-out" -> List.of("fl2k", "none");
            case "--subtitles" -> List.of("input");
            case "--gain" -> List.of("full");
            default -> List.of();
        };
    }
}
