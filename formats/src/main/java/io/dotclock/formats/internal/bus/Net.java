package io.dotclock.formats.internal.bus;

import java.util.List;

/**
 * One recorded wire. A simulator gives a net a name in every scope that it passes through; a column that cannot be a
 * pin has none.
 */
record Net(List<Name> names) {
    /** {@code scope} is a path such as {@code tb.dut}, or empty. */
    record Name(String scope, String local) {
        String path() {
            return scope.isEmpty() ? local : scope + "." + local;
        }

        long depth() {
            return scope.isEmpty() ? 0 : 1 + scope.chars().filter(c -> c == '.').count();
        }
    }

    /** An analyser's channels, in which an empty name stands for none. */
    static List<Net> called(List<String> names) {
        return names.stream()
                .map(name -> new Net(name.isEmpty() ? List.of() : List.of(new Name("", name))))
                .toList();
    }
}
