package io.dotclock.cli;

import io.dotclock.analysis.Analyser;
import io.dotclock.analysis.FileTail;
import io.dotclock.cli.terminal.Interruption;
import io.dotclock.cli.terminal.LiveTable;
import io.dotclock.cli.terminal.Messages;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.formats.Recording;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Measures the end of a file again whenever the file has changed, until it has been still for a while. */
final class GrowingFile {
    private static final long POLL_MS = 100;
    private static final int STILL_POLLS = 50;

    private final Path path;
    private final Function<Path, Recording.Builder> described;
    private final Function<Recording, Analyser> analyser;
    private final Messages messages;
    private final Set<String> said = new HashSet<>();
    private boolean everOpened;
    private String problem = "";

    GrowingFile(
            Path path,
            Function<Path, Recording.Builder> described,
            Function<Recording, Analyser> analyser,
            Messages messages) {
        this.path = path;
        this.described = described;
        this.analyser = analyser;
        this.messages = messages;
    }

    /** Also ends once the file has grown by so many seconds. */
    void watch(LiveTable table, double seconds) throws IOException {
        try (FileTail tail = new FileTail(path)) {
            String seen = "";
            boolean due = false;
            double firstSeconds = Double.NaN;
            for (int still = 0; !Interruption.requested() && !table.readerLeft(); still++) {
                String state = state();
                if (!state.equals(seen)) {
                    seen = state;
                    still = 0;
                    due = true;
                }
                if (due && !state.isEmpty() && (tail.isFull() || still > STILL_POLLS / 10)) {
                    due = false;
                    double nowSeconds = measure(tail, table);
                    firstSeconds = Double.isNaN(firstSeconds) ? nowSeconds : firstSeconds;
                    if (nowSeconds - firstSeconds >= seconds) {
                        return;
                    }
                } else if (still < STILL_POLLS) {
                    Thread.sleep(POLL_MS);
                } else if (!everOpened && !problem.isEmpty()) {
                    throw new BadInputException(problem);
                } else {
                    messages.say(path + " has stopped growing");
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Empty while it is not there, as between two runs of whatever writes it. */
    private String state() throws IOException {
        try {
            return Files.size(path) + " " + Files.getLastModifiedTime(path);
        } catch (NoSuchFileException e) {
            return "";
        }
    }

    /** Returns the seconds of signal in the file, or NaN if its end has no video. */
    private double measure(FileTail tail, LiveTable table) throws IOException {
        Path copy = path;
        boolean opened = false;
        try {
            copy = tail.copy();
            try (Recording recording =
                    described.apply(copy).notices(sayingOnce(copy)).open()) {
                opened = true;
                everOpened = true;
                table.accept(analyser.apply(recording).analyse());
                return tail.calibrate(recording);
            }
        } catch (BadInputException e) {
            problem = Wording.of(e.notice(), "--").replace(copy.toString(), path.toString());
            if (opened) {
                throw new BadInputException(problem, e);
            }
            if (!everOpened && tail.lengthen()) {
                return measure(tail, table);
            }
            if (!everOpened && said.add(problem)) {
                messages.say(problem + "; waiting for more");
            }
        } catch (NoSuchFileException e) {
            problem = path + " has gone";
        }
        table.accept(Optional.empty());
        return Double.NaN;
    }

    /** A copy is shorter than its header says, which is no news. */
    private Consumer<Notice> sayingOnce(Path copy) {
        return notice -> {
            if (notice.kind() != Notice.Kind.DAMAGED && said.add(notice.kind().name())) {
                messages.say(Wording.of(notice, "--").replace(copy.toString(), path.toString()));
            }
        };
    }
}
