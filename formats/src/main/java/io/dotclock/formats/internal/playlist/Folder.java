package io.dotclock.formats.internal.playlist;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Tokens;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pictures and videos in a folder and below it, by their suffixes, in the order in which people count. */
final class Folder {
    private static final int MAX_DEPTH = 16;
    private static final Set<String> OTHER_SUFFIXES = Set.copyOf(
            Tokens.split(
                    ".3gp .3g2 .asf .avif .divx .dv .f4v .h264 .h265 .hevc .ico .jfif .m2t .m2ts .m2v .mjpeg .mjpg .mod .mpe .mts .mxf .ogm .qt .rm .rmvb .tod .vob .wtv"));
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    final List<Path> playable = new ArrayList<>();
    final List<Path> unreadable = new ArrayList<>();
    int passedOver;

    Folder(Path root) throws IOException {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(root) && isHidden(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                boolean known = FileKind.of(file).isPicture() || OTHER_SUFFIXES.contains(FileNames.suffix(file));
                if (known && !isHidden(file) && !attributes.isOther() && !attributes.isDirectory()) {
                    playable.add(file);
                } else {
                    passedOver += isHidden(file) ? 0 : 1;
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                if (file.equals(root)) {
                    throw e;
                }
                if (!(e instanceof FileSystemLoopException) && !isHidden(file)) {
                    unreadable.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        Map<Path, String> keys =
                playable.stream().collect(Collectors.toMap(file -> file, file -> key(root.relativize(file))));
        playable.sort(Comparator.<Path, String>comparing(keys::get).thenComparing(Comparator.naturalOrder()));
    }

    /** macOS leaves a twin of each file, named {@code ._NAME}, on other systems' disks. */
    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    /** Sorts without regard to case and accents, with 2 before 10, and with a name before all that start with it. */
    private static String key(Path relative) {
        String name = FileNames.withEnding(relative, "").toString().replace(File.separatorChar, '\0');
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        return NUMBER.matcher(plain)
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }
}
