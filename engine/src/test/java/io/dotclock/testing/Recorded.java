package io.dotclock.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** A list, kept in a file, of what has been promised to users. */
public final class Recorded {
    private Recorded() {}

    /** A line that has gone is a broken promise. A new one must be added to the file, which {@code -Drecord} does. */
    public static void assertKept(String name, Collection<String> present) throws IOException {
        Path file = Path.of("../api", name);
        Set<String> promised = new TreeSet<>(Files.readAllLines(file));
        assertThat(promised.stream().filter(line -> !present.contains(line)))
                .as("promised in api/%s, but gone", name)
                .isEmpty();
        if (System.getProperty("record") != null) {
            Files.write(file, new TreeSet<>(present));
        } else {
            assertThat(present.stream().filter(line -> !promised.contains(line)))
                    .as("not yet in api/%s; run with -Drecord to promise these", name)
                    .isEmpty();
        }
    }
}
