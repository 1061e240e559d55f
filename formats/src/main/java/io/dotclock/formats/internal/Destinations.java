package io.dotclock.formats.internal;

import io.dotclock.formats.FileKind;
import io.dotclock.signal.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files of one run, which must differ from each other and from its inputs. */
public final class Destinations implements Closeable {
    private final List<Path> inputs;
    private final List<Path> paths = new ArrayList<>();
    private final List<OutputFile> files = new ArrayList<>();

    /** {@code inputs} are the files being read, which must not be overwritten. */
    public Destinations(List<Path> inputs) {
        this.inputs = inputs.stream().map(Inputs::fileOf).toList();
    }

    /** {@code -} is standard output. */
    public OutputFile open(Path path) {
        boolean standard = FileKind.isStandardStream(path);
        claim(standard ? OutputFile.STANDARD_OUTPUT : path, standard ? "standard output" : path.toString());
        OutputFile file = standard ? OutputFile.standardOutput() : OutputFile.open(path);
        files.add(file);
        return file;
    }

    /** For a command that prints to it. */
    public void claimStandardOutput() {
        claim(OutputFile.STANDARD_OUTPUT, "standard output");
    }

    private void claim(Path real, String name) {
        if (Files.isRegularFile(real) && inputs.stream().anyMatch(input -> same(input, real))) {
            throw new BadInputException(name + " is also an input; write to another file");
        }
        if (!same(real, Path.of("/dev/null")) && paths.stream().anyMatch(other -> same(other, real))) {
            throw new BadInputException(name + " would be written twice; give each target its own name");
        }
        paths.add(real);
    }

    @Override
    public void close() throws IOException {
        for (OutputFile file : files) {
            file.close();
        }
    }

    private static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
