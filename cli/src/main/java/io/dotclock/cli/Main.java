package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.cli.options.Choices;
import io.dotclock.cli.terminal.HelpLayout;
import io.dotclock.cli.terminal.Interruption;
import io.dotclock.cli.terminal.Messages;
import io.dotclock.cli.terminal.UnknownWords;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.playout.Platform;
import io.dotclock.signal.BadInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. Standard output carries data only; every message is one line on standard error. */
@Command(
        name = "dotclock",
        description = "Makes composite video, with text from emulated Sanyo on-screen-display chips.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  dotclock generate --text \"PLAY {play}\" -o view",
            "  dotclock generate --input holiday.mp4 --tape vhs --crt tv -o tape.mp4",
            "  dotclock generate --input ~/Videos --shuffle --loop -o fl2k",
            "  dotclock analyze capture.wav --report report.html",
            "  dotclock generate --help"
        })
public final class Main implements Subcommand.Program {
    static final List<Class<?>> COMMANDS = List.of(
            GenerateCommand.class,
            DecodeCommand.class,
            PlayCommand.class,
            AnalyzeCommand.class,
            TraceCommand.class,
            ExportCommand.class,
            DevicesCommand.class,
            CompletionCommand.class);

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    private final PrintWriter out;
    private final Messages messages;

    private Main(PrintWriter out, PrintWriter err) {
        this.out = out;
        messages = new Messages(err);
    }

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(Interruption.guard(() -> run(out, err, Platform.arguments(args))));
    }

    /** Returns the exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main(out, err);
        CommandLine line = new CommandLine(main);
        // Reading a command's options takes a noticeable part of the start, so only the one named is loaded.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        line.setOut(out).setErr(err).setExpandAtFiles(false);
        Choices.register(line);
        HelpLayout.register(line);
        line.setParameterExceptionHandler((e, unused) -> main.misused(e));
        line.setExecutionExceptionHandler((e, unused, parsed) -> main.failed(e));
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError e) {
            main.messages.say("out of memory; give Java more, as with JAVA_OPTS=-Xmx2g");
            return FAILED;
        } finally {
            out.flush();
        }
    }

    @Override
    public PrintWriter out() {
        return out;
    }

    @Override
    public Messages messages() {
        return messages;
    }

    @Override
    public CommandLine withAllCommands() {
        CommandLine all = new CommandLine(this);
        COMMANDS.forEach(all::addSubcommand);
        return all;
    }

    private int misused(ParameterException e) {
        String remedy = "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            remedy = UnknownWords.suggestion(unmatched).orElse(remedy);
        }
        messages.say(e.getMessage() + (e.getValue() == null ? remedy : ""));
        return BAD_INPUT;
    }

    private int failed(Exception thrown) {
        Exception e = thrown instanceof UncheckedIOException unchecked
                ? Objects.requireNonNull(unchecked.getCause())
                : thrown;
        boolean expected = e instanceof BadInputException || e instanceof IOException;
        messages.say(expected ? Wording.of(e) : "internal error: " + e + "; --debug shows where");
        if (debug) {
            thrown.printStackTrace(messages.writer());
        }
        return e instanceof BadInputException ? BAD_INPUT : FAILED;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"dotclock " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
