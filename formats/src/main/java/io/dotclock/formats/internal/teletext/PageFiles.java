package io.dotclock.formats.internal.teletext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.Threads;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import io.dotclock.vbi.internal.teletext.Page;
import io.dotclock.vbi.internal.teletext.PageSet;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages of some files, folders and addresses. A thread of its own reads them again when a file changes, comes or goes. */
public final class PageFiles implements Supplier<PageSet>, Closeable {
    private static final int MAX_FILE_BYTES = 4_000_000;
    private static final int MAX_FILES = 20_000;
    private static final int MAX_SUBPAGES = 30_000;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_REMARKS = 10_000;
    private static final long POLL_NANOS = 1_000_000_000;
    private static final Pattern NUMBER_IN_NAME = Pattern.compile("(?is)p?(?:age)?[ _-]?([1-8]\\d\\d)(?!\\d).*");

    /** What tells that a file has changed. */
    private record Stamp(Path path, long modifiedMs, long bytes) {}

    private final List<String> inputs;
    private final Notices notices;
    private final Set<String> said = new HashSet<>();
    private List<Stamp> stamps;
    private volatile PageSet pages;
    private volatile boolean closed;

    /** Refuses inputs that hold no page at all. */
    public PageFiles(List<String> inputs, Notices notices) {
        this.inputs = inputs;
        this.notices = notices;
        stamps = list();
        List<String> remarks = new ArrayList<>();
        List<Page> all = read(remarks::add);
        if (all.isEmpty()) {
            throw new BadInputException(
                    remarks.size() == 1
                            ? remarks.get(0).replace("; it is skipped", "")
                            : TextFile.quote(String.join(", ", inputs), 200) + " holds no teletext page"
                                    + (remarks.isEmpty()
                                            ? "; name its files like P100.tti or 100.txt"
                                            : ": " + remarks.get(0)));
        }
        remarks.forEach(this::sayOnce);
        pages = new PageSet(all);
    }

    public List<Path> files() {
        return stamps.stream().map(Stamp::path).toList();
    }

    public void startWatching() {
        Threads.start("teletext pages", () -> {
            while (!closed) {
                LockSupport.parkNanos(POLL_NANOS);
                reread();
            }
        });
    }

    @Override
    public PageSet get() {
        return pages;
    }

    @Override
    public void close() {
        closed = true;
    }

    /** While nothing can be read, as in the middle of a save, what is on air stays. */
    private void reread() {
        try {
            List<Stamp> now = list();
            if (!now.equals(stamps)) {
                stamps = now;
                List<Page> all = read(this::sayOnce);
                pages = all.isEmpty() ? pages : new PageSet(all);
            }
        } catch (BadInputException e) {
            sayOnce(e.getMessage() + "; the pages stay as they were");
        }
    }

    private void sayOnce(String remark) {
        if (!closed && said.size() < MAX_REMARKS && said.add(remark)) {
            notices.say(Notice.Kind.DAMAGED, remark);
        }
    }

    private List<Stamp> list() {
        return inputs.stream()
                .filter(input -> !isAddress(input))
                .map(Path::of)
                .flatMap(PageFiles::filesOf)
                .distinct()
                .map(path -> new Stamp(
                        path, path.toFile().lastModified(), path.toFile().length()))
                .toList();
    }

    static boolean isAddress(String input) {
        return PageUrl.matches(input) || Item.isUrl(input);
    }

    private static Stream<Path> filesOf(Path input) {
        try (Stream<Path> all = Files.walk(input, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = all.filter(path -> !Files.isDirectory(path))
                    .filter(path -> path.equals(input)
                            || (!("/" + input.relativize(path)).matches("(?s).*[/\\\\]\\..*")
                                    && (isTti(path)
                                            || (FileNames.suffix(path).equals(".txt") && numberInName(path) != null))))
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .toList();
            if (found.size() > MAX_FILES) {
                throw new BadInputException(input + " holds more than " + MAX_FILES + " files of pages");
            }
            return found.stream();
        } catch (IOException e) {
            throw FileErrors.cannotRead(input, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.cannotRead(input, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Pages that have no number of their own come last, and take the lowest that are free. */
    private List<Page> read(Consumer<String> remarks) {
        List<Page> all = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        IntSupplier free = () -> IntStream.range(100, 900)
                .map(decimal -> Integer.parseInt(Integer.toString(decimal), 16))
                .filter(taken::add)
                .findFirst()
                .orElse(0x899);
        Stream.concat(
                        files().stream()
                                .sorted(Comparator.comparing(path -> !isTti(path) && numberInName(path) == null))
                                .map(path -> pagesOf(path, free, remarks)),
                        inputs.stream().filter(PageFiles::isAddress).map(url -> List.of(PageUrl.read(url, free))))
                .forEachOrdered(some -> {
                    some.forEach(page -> taken.add(page.number()));
                    all.addAll(some);
                    if (all.size() > MAX_SUBPAGES) {
                        throw new BadInputException("teletext can have up to " + MAX_SUBPAGES + " subpages");
                    }
                });
        return all;
    }

    private static List<Page> pagesOf(Path path, IntSupplier free, Consumer<String> remarks) {
        try {
            byte[] bytes = TextFile.readBytes(path, MAX_FILE_BYTES);
            Integer named = numberInName(path);
            if (isTti(path) || new String(bytes, ISO_8859_1).matches("(?s)(.*[\r\n])?OL,\\d+,.*")) {
                return TtiFile.read(bytes, path.toString(), named, remarks);
            }
            List<String> lines = new ArrayList<>();
            try (TextFile file = TextFile.ofAnyCoding(path.toString(), bytes)) {
                for (String line = file.peekLine() == null ? null : file.readLine();
                        line != null;
                        line = file.readLine()) {
                    lines.add(line);
                }
            }
            if (lines.isEmpty()) {
                throw new BadInputException(path + " is empty");
            }
            int number = named != null ? named : free.getAsInt();
            return lines.stream().allMatch(line -> line.isBlank() || PageUrl.matches(line))
                    ? lines.stream()
                            .filter(line -> !line.isBlank())
                            .map(url -> PageUrl.read(url, () -> number))
                            .toList()
                    : TextPages.of(
                            String.join("\n", lines).stripTrailing().lines().toList(),
                            number,
                            remark -> remarks.accept(path + ": " + remark));
        } catch (BadInputException e) {
            remarks.accept(e.getMessage() + "; it is skipped");
            return List.of();
        }
    }

    private static boolean isTti(Path path) {
        return FileNames.suffix(path).matches("\\.ttix?");
    }

    private static @Nullable Integer numberInName(Path path) {
        Matcher parts = NUMBER_IN_NAME.matcher(String.valueOf(path.getFileName()));
        return parts.matches() ? Integer.valueOf(parts.group(1), 16) : null;
    }
}
