package io.dotclock.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command under {@code dotclock}. It fails by throwing. */
abstract class Subcommand implements Callable<Integer> {
    @SuppressWarnings("NullAway.Init") // picocli sets it
    @ParentCommand
    Main main;

    /** For a command that has done its work, but has more to say than that. */
    int exitCode;

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        return exitCode;
    }
}
