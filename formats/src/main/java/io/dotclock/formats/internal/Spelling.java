package io.dotclock.formats.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** As in {@code ; did you mean smpte?}; empty if no name is near. */
    public static Optional<String> suggestion(String typed, Collection<String> names) {
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(4, 1 + typed.length() / 4));
        return names.stream()
                .filter(name -> distance.apply(typed, name) >= 0)
                .min(Comparator.comparing(name -> distance.apply(typed, name)))
                .map(name -> "; did you mean " + name + "?");
    }
}
