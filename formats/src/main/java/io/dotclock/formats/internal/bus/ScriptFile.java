package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Script;
import io.dotclock.formats.internal.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Plays a bus script. All of it is read first, so that a mistake is found before anything is played. A file is then read
 * again as it plays, and only what came from a pipe is kept.
 */
final class ScriptFile implements BusSource {
    private final TextFile rest;
    private final ScriptParser parser;
    private final Script script;
    private boolean ended;

    private ScriptFile(TextFile rest, int wordBits, Script script) {
        this.rest = rest;
        this.script = script;
        parser = new ScriptParser(rest::error, wordBits);
    }

    static ScriptFile open(Path path, TextFile file, int wordBits) {
        boolean rereadable = Files.isRegularFile(path);
        if (rereadable) {
            file.stream();
        }
        Script kept = new Script();
        ScriptParser parser = new ScriptParser(file::error, wordBits);
        for (String line = file.readLine(); line != null; line = file.readLine()) {
            Consumer<Script> step = parser.parse(line);
            if (!rereadable) {
                step.accept(kept);
            }
        }
        if (!rereadable) {
            return new ScriptFile(file, wordBits, kept);
        }
        file.close();
        TextFile again = TextFile.open(path);
        again.stream();
        return new ScriptFile(again, wordBits, kept);
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        long dueNanos = script.play(now, bus);
        while (dueNanos == QUIET && !ended) {
            String line = rest.readLine();
            ended = line == null;
            if (line != null) {
                parser.parse(line).accept(script);
                dueNanos = script.play(now, bus);
            }
        }
        return dueNanos;
    }

    /** Transfers take no time, and so break no rule. */
    @Override
    public List<String> timingReport() {
        return List.of();
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public void close() {
        rest.close();
    }
}
