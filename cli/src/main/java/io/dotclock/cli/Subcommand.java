package io.dotclock.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.ParentCommand;

/** A command under {@code dotclock}. It fails by throwing. */
abstract class Subcommand implements Callable<Integer> {
    @SuppressWarnings("NullAway.Init") // picocli sets it
    @ParentCommand
    Main main;

    @SuppressWarnings("NullAway.Init") // likewise
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    /** For a command that has done its work, but has more to say than that. */
    int exitCode;

    abstract void run() throws IOException;

    /** Tells the user of those among some options that were given but cannot act. */
    final void sayIgnored(String reason, String... options) {
        List<String> given = Arrays.stream(options)
                .filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .toList();
        if (!given.isEmpty()) {
            main.messages.say("ignoring " + String.join(" and ", given) + ", since " + reason);
        }
    }

    @Override
    public final Integer call() throws IOException {
        run();
        return exitCode;
    }
}
