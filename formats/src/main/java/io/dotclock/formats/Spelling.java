package io.dotclock.formats;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** As in {@code ; did you mean smpte?}; empty if no name is near. Two swapped letters count as one mistake. */
    public static Optional<String> suggestion(String typed, Collection<String> names) {
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(Math.min(4, 1 + typed.length() / 4));
        return names.stream()
                .filter(name -> distance.apply(typed, name) >= 0)
                .min(Comparator.comparing(name -> distance.apply(typed, name)))
                .map(Spelling::ask);
    }

    /** The same, but only for a name that is one slip of the fingers away, where what was typed may well be meant. */
    public static Optional<String> slip(String typed, Collection<String> names) {
        LevenshteinDistance distance = new LevenshteinDistance(1);
        return Stream.concat(
                        names.stream()
                                .filter(name -> Arrays.equals(
                                        name.chars().sorted().toArray(),
                                        typed.chars().sorted().toArray())),
                        names.stream().filter(name -> distance.apply(typed, name) >= 0))
                .findFirst()
                .map(Spelling::ask);
    }

    private static String ask(String name) {
        return "; did you mean " + name + "?";
    }
}
