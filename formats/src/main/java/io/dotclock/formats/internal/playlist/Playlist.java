package io.dotclock.formats.internal.playlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The items that some inputs come to, once their folders and lists have been opened. */
public final class Playlist {
    private static final int MAX_BYTES = 20_000_000;
    /** Lists may name one another many times over, and each time counts. */
    private static final int MAX_TOTAL_BYTES = 100_000_000;

    private static final int MAX_ITEMS = 200_000;
    private static final int MAX_DEPTH = 8;
    private static final int TIMEOUT_MS = 10_000;
    private static final String SIGNATURE = "#EXTM3U";

    private final List<Item> items = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();

    /** The lists that are being read, each within the one before. */
    private final Deque<String> lists = new ArrayDeque<>();

    private final @Nullable String demuxer;
    private final Notices notices;
    private boolean listed;
    private long bytesRead;

    private Playlist(@Nullable String demuxer, Notices notices) {
        this.demuxer = demuxer;
        this.notices = notices;
    }

    /** Each input is a path, {@code -} or a URL; with a demuxer, it may also be a device as ffmpeg names it. */
    public static Playlist of(List<String> inputs, @Nullable String demuxer, Notices notices) {
        Playlist playlist = new Playlist(demuxer, notices);
        playlist.listed = inputs.size() > 1;
        for (String input : inputs) {
            if (inputs.size() == 1) {
                playlist.addInput(input);
            } else {
                playlist.orRefuse(input, () -> playlist.addInput(input));
            }
        }
        return playlist;
    }

    /** There is at least one. */
    public List<Item> items() {
        return items;
    }

    /** Whether it is a list, even of one item, and not a single input. */
    public boolean isList() {
        return listed;
    }

    /** All on this machine that it has read or will. */
    public List<Path> files() {
        return files;
    }

    private void addInput(String input) {
        Path path = pathOf(input).orElse(null);
        boolean holdsBytes = path != null
                && (FileKind.isStandardStream(path) || Files.isRegularFile(path) || OutputFile.isPipe(path));
        boolean exists = holdsBytes || (path != null && Files.exists(path));
        if (demuxer != null && !holdsBytes) {
            add(Item.ofStream(input, demuxer));
        } else if (!exists && input.matches("(?is)file:/.*")) {
            addLocal(new M3u.Entry(input, "", null, null, null), Path.of(""));
        } else if (!exists && Item.isUrl(input)) {
            addUrl(new M3u.Entry(input, "", null, null, null), "\\.m3u8?");
        } else if (path == null) {
            throw new BadInputException(TextFile.quote(input) + " is neither a file's name nor a URL");
        } else {
            addPath(path, Item.ofFile(path, demuxer));
        }
    }

    private void addPath(Path path, Item plain) {
        files.add(path);
        try {
            if (Files.isDirectory(path) && !FileKind.isStandardStream(path)) {
                addFolder(path);
                return;
            }
            M3u list = isList(path) ? read(Files.newInputStream(path), path.toString()) : null;
            if (list == null || list.isHls) {
                add(plain);
                return;
            }
            Path folder = Objects.requireNonNullElse(path.getParent(), Path.of("."));
            addEntries(list, path.toString(), path.toRealPath().toString(), entry -> {
                if (Item.isUrl(entry.location()) && !entry.location().matches("(?is)file:.*")) {
                    addUrl(entry, "\\.m3u");
                } else {
                    addLocal(entry, folder);
                }
            });
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    private void addFolder(Path path) throws IOException {
        Folder folder = new Folder(path);
        folder.unreadable.forEach(file -> notices.say(Notice.Kind.SOURCE, "cannot read " + file + "; skipping it"));
        if (folder.playable.isEmpty()) {
            throw new BadInputException(path + " is a folder with no picture or video in it");
        }
        listed = true;
        files.addAll(folder.playable);
        folder.playable.forEach(file -> add(Item.ofFile(file, null)));
        notices.say(
                Notice.Kind.DETECTED,
                path + ": " + folder.playable.size() + " to play"
                        + (folder.passedOver == 0
                                ? ""
                                : ", and " + folder.passedOver + " passed over as neither picture nor video"));
    }

    /** A list from Windows has backslashes, and one from VLC the percent signs of a URL. */
    private void addLocal(M3u.Entry entry, Path folder) {
        String written = entry.location();
        String plain = written.replace('\\', '/');
        List<String> spellings = written.matches("(?is)file:/.*")
                ? List.of(Item.decoded(plain.replaceFirst("(?i)file:(//(localhost)?(?=/))?(/(?=[a-z]:))?", "")))
                : List.of(
                        plain,
                        written,
                        Item.decoded(plain),
                        Normalizer.normalize(plain, Normalizer.Form.NFC),
                        Normalizer.normalize(plain, Normalizer.Form.NFD));
        List<Path> paths = spellings.stream()
                .map(Playlist::pathOf)
                .flatMap(Optional::stream)
                .map(folder::resolve)
                .toList();
        Path path = paths.stream()
                .filter(Files::exists)
                .findFirst()
                .or(() -> paths.stream().findFirst())
                .orElseThrow(() -> new BadInputException(TextFile.quote(written) + " is no file's name"));
        addPath(path, new Item(path.toString(), path, null, entry.title(), entry.seconds(), null, null, null));
    }

    /** It is fetched to see whether it is a list only if its name ends as {@code listSuffix} says. */
    private void addUrl(M3u.Entry entry, String listSuffix) {
        Item stream = new Item(
                entry.location(),
                null,
                null,
                entry.title(),
                entry.seconds(),
                entry.userAgent(),
                entry.referrer(),
                null);
        if (!stream.name().matches("(?is)https?://.*" + listSuffix)) {
            add(stream);
            return;
        }
        try {
            URLConnection connection = fetch(entry);
            M3u list = read(connection.getInputStream(), stream.name());
            if (list.isHls) {
                add(stream);
                return;
            }
            addEntries(list, stream.name(), entry.location(), inner -> addRemote(inner, connection.getURL()));
        } catch (IOException | IllegalArgumentException e) {
            // ffmpeg will meet the same, try again, and say why.
            add(stream);
        }
    }

    /** Nothing in a list from the network is taken for a file. */
    private void addRemote(M3u.Entry entry, URL list) {
        String location = entry.location();
        try {
            location = Item.isUrl(location)
                    ? location
                    : list.toURI()
                            .resolve(location.replace('\\', '/').replace(" ", "%20"))
                            .toString();
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new BadInputException(TextFile.quote(location) + " is not a URL", e);
        }
        if (!location.matches("(?is)(https?|rtsps?|rtmp[a-z]*|rtp|udp|tcp|srt|rist|mms[ht]?|ftp)://.*")) {
            throw new BadInputException(
                    TextFile.quote(location, 200) + " is not on the network, as all in a playlist from there must be");
        }
        addUrl(new M3u.Entry(location, entry.title(), entry.seconds(), entry.userAgent(), entry.referrer()), "\\.m3u");
    }

    private void addEntries(M3u list, String name, String identity, Consumer<M3u.Entry> adder) {
        if (list.entries.isEmpty() || lists.contains(identity) || lists.size() == MAX_DEPTH) {
            throw new BadInputException(name
                    + (list.entries.isEmpty()
                            ? " is a playlist with nothing in it"
                            : " is a playlist that leads back to itself, or more than " + MAX_DEPTH + " lists deep"));
        }
        listed = true;
        lists.push(identity);
        list.entries.forEach(entry -> orRefuse(entry.location(), () -> adder.accept(entry)));
        lists.pop();
    }

    /** What cannot be opened stays in the list, to be named when its turn comes. */
    private void orRefuse(String location, Runnable adding) {
        try {
            adding.run();
        } catch (BadInputException e) {
            add(Item.refused(location, String.valueOf(e.getMessage())));
        }
    }

    private void add(Item item) {
        if (items.size() == MAX_ITEMS) {
            throw new BadInputException("the playlist has more than " + MAX_ITEMS + " items");
        }
        if (bytesRead > MAX_TOTAL_BYTES) {
            throw new BadInputException("the playlist and the lists that it names come to more than "
                    + MAX_TOTAL_BYTES / 1_000_000 + " MB; does one name itself?");
        }
        items.add(item);
    }

    /** Java follows no redirection from HTTP to HTTPS by itself. */
    private static URLConnection fetch(M3u.Entry entry) throws IOException {
        URI address = URI.create(entry.location().replace(" ", "%20"));
        for (int hops = 0; ; hops++) {
            URLConnection connection = address.toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MS);
            connection.setReadTimeout(TIMEOUT_MS);
            connection.setRequestProperty("User-Agent", Objects.requireNonNullElse(entry.userAgent(), "Dotclock"));
            if (entry.referrer() != null) {
                connection.setRequestProperty("Referer", entry.referrer());
            }
            if (address.getUserInfo() != null) {
                connection.setRequestProperty(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString(address.getUserInfo().getBytes(UTF_8)));
            }
            String moved = connection.getHeaderField("Location");
            if (hops > 0 || moved == null || !moved.matches("(?is)https://.*")) {
                return connection;
            }
            address = URI.create(moved);
        }
    }

    private static boolean isList(Path path) throws IOException {
        if (!Inputs.isRereadable(path)) {
            return false;
        }
        if (FileNames.suffix(path).matches("\\.m3u8?")) {
            return true;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(SIGNATURE.length() + 3), UTF_8).matches("(?s)\\uFEFF?" + SIGNATURE + ".*");
        }
    }

    private M3u read(InputStream stream, String name) throws IOException {
        try (stream) {
            byte[] file = stream.readNBytes(MAX_BYTES + 1);
            bytesRead += file.length;
            if (file.length > MAX_BYTES) {
                throw new BadInputException(
                        name + " is larger than the " + MAX_BYTES / 1_000_000 + " MB that a playlist may be");
            }
            return new M3u(file, name);
        }
    }

    private static Optional<Path> pathOf(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
