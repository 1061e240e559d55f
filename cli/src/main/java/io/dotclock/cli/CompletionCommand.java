package io.dotclock.cli;

import io.dotclock.cli.terminal.Wording;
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

    /** Left alone, the script would offer the constants' names in Java. */
    private static void spellChoices(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.type().isEnum()) {
                List<String> names = Arrays.stream(option.type().getEnumConstants())
                        .map(value -> Wording.nameOf((Enum<?>) value))
                        .toList();
                // The script names each list after its option's label, which must therefore be unlike the others.
                command.remove(option)
                        .addOption(option.toBuilder()
                                .paramLabel(option.longestName().replace("-", ""))
                                .completionCandidates(names)
                                .build());
            }
        }
    }
}
