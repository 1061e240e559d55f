package io.dotclock.cli.terminal;

import io.dotclock.formats.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Guesses the command or option that an unknown word was meant to be. */
public final class UnknownWords {
    private UnknownWords() {}

    /** As in {@code ; did you mean play?}. Picocli's guesses suit a name cut short, but not one with letters swapped. */
    public static Optional<String> suggestion(UnmatchedArgumentException unmatched) {
        return unmatched.getUnmatched().stream()
                .findFirst()
                .flatMap(word -> misspelt(
                        word.split("=", 2)[0], unmatched.getCommandLine().getCommandSpec()))
                .or(() -> unmatched.getUnmatched().stream()
                        .findFirst()
                        .filter(word -> !word.startsWith("-")
                                && unmatched.getCommandLine().getCommandSpec().findOption("--input") != null)
                        .map(word -> "; a picture or a video goes after --input, and text with spaces in quotes"))
                .or(() -> Optional.of(unmatched.getSuggestions())
                        .filter(names -> !names.isEmpty())
                        .map(names -> "; did you mean " + String.join(" or ", names) + "?"));
    }

    private static Optional<String> misspelt(String word, CommandSpec command) {
        List<String> names = Stream.concat(
                        command.subcommands().keySet().stream(),
                        command.optionsMap().keySet().stream().filter(name -> name.startsWith("--")))
                .toList();
        boolean cutShort = names.stream().anyMatch(name -> name.startsWith(word));
        return cutShort ? Optional.empty() : Spelling.suggestion(word, names);
    }
}
