package io.dotclock.platform.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.List;
import java.util.stream.IntStream;

/** On Windows, Java reads its arguments in the ANSI code page and loses every other character. The system has them all. */
public final class WindowsArguments {
    private WindowsArguments() {}

    /** The arguments of {@code main} as they were typed. Elsewhere than on Windows they already are. */
    public static String[] restore(String[] narrow) {
        if (!Host.current().isWindows()) {
            return narrow;
        }
        try {
            return restore(narrow, wideCommandLine());
        } catch (LinkageError e) {
            return narrow;
        }
    }

    /**
     * The program's arguments are the words after the jar's name. Java has its own rules for quotes, so a word is taken
     * only if it has the argument's ASCII characters in their places. Java also expands wildcards, among them the
     * question mark of a lost character; only those that were typed count.
     */
    public static String[] restore(String[] narrow, List<String> commandLine) {
        int jarOption = commandLine.indexOf("-jar");
        if (jarOption < 0) {
            return narrow;
        }
        List<String> wide = commandLine.stream().skip(jarOption + 2L).toList();
        if (wide.size() != narrow.length) {
            boolean typedWildcard = wide.stream().anyMatch(word -> word.contains("*") || word.contains("?"));
            return typedWildcard ? narrow : wide.toArray(String[]::new);
        }
        return IntStream.range(0, narrow.length)
                .mapToObj(i -> couldBecome(wide.get(i), narrow[i]) ? wide.get(i) : narrow[i])
                .toArray(String[]::new);
    }

    private static boolean couldBecome(String wide, String narrow) {
        return wide.length() == narrow.length()
                && IntStream.range(0, wide.length())
                        .allMatch(i -> wide.charAt(i) > 0x7F || wide.charAt(i) == narrow.charAt(i));
    }

    private static List<String> wideCommandLine() {
        Pointer line = NativeLibrary.getInstance("kernel32")
                .getFunction("GetCommandLineW")
                .invokePointer(new Object[0]);
        IntByReference count = new IntByReference();
        Pointer words = NativeLibrary.getInstance("shell32")
                .getFunction("CommandLineToArgvW")
                .invokePointer(new Object[] {line, count});
        return words == null ? List.of() : List.of(words.getWideStringArray(0, count.getValue()));
    }
}
