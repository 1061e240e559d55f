package io.dotclock.cli;

import io.dotclock.cli.options.Given;
import io.dotclock.cli.terminal.Interruption;
import io.dotclock.cli.terminal.Messages;
import io.dotclock.cli.terminal.Progress;
import io.dotclock.cli.terminal.StatusLine;
import io.dotclock.cli.terminal.Summary;
import io.dotclock.playout.Output;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Source;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParentCommand;

/** A command under {@code dotclock}. It fails by throwing. */
abstract class Subcommand implements Callable<Integer> {
    /** What the program gives its commands. */
    interface Program {
        /** For data only. */
        PrintWriter out();

        Messages messages();

        CommandLine withAllCommands();
    }

    @SuppressWarnings("NullAway.Init") // picocli sets it
    @ParentCommand
    Program program;

    @SuppressWarnings("NullAway.Init") // likewise
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    /** For a command that has done its work, but has more to say than that. */
    int exitCode;

    abstract void run() throws IOException;

    final Messages messages() {
        return program.messages();
    }

    final Given given() {
        return new Given(spec.commandLine().getParseResult(), messages());
    }

    final Playout.Builder playout(Source source) {
        return Playout.builder(source).notices(messages()::say).stopWhen(Interruption::requested);
    }

    /** {@code remedy} follows the name of a file that an endless run would fill. */
    final void refuseToFillTheDisk(Playout playout, String remedy) {
        Optional<Output> growing =
                playout.outputs().stream().filter(Output::growsOnDisk).findFirst();
        if (playout.isEndless() && growing.isPresent()) {
            throw new BadInputException(growing.get().name() + remedy);
        }
    }

    /** Shows how far it has come, and at the end says what it wrote. */
    final void play(Playout playout) throws IOException {
        boolean watched = playout.outputs().stream().anyMatch(output -> output.kind() == Output.Kind.WINDOW);
        try (Progress progress =
                        new Progress(messages(), playout.info(), watched ? OptionalLong.empty() : playout.length());
                StatusLine line = new StatusLine(messages(), playout.info())) {
            playout.run(status -> {
                if (status.isPaced()) {
                    line.show(status);
                } else {
                    progress.show(status.samples());
                }
            });
        } catch (BadInputException oneGotNothing) {
            if (Interruption.requested()) {
                summarise(playout, playout.outputs().stream().filter(output -> output.count() > 0));
            }
            throw oneGotNothing;
        }
        summarise(playout, playout.outputs().stream());
    }

    private void summarise(Playout playout, Stream<Output> outputs) {
        outputs.forEach(output -> messages()
                .say(Summary.of(output, playout.info().standard(), playout.rf().orElse(null))));
    }

    @Override
    public final Integer call() throws IOException {
        run();
        return exitCode;
    }
}
