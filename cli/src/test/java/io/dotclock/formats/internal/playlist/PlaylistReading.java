package io.dotclock.formats.internal.playlist;

import io.dotclock.signal.internal.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The fuzzers' way to a playlist. Its entries are followed only if none can lead out of its folder. */
public final class PlaylistReading {
    private PlaylistReading() {}

    public static void read(Path file) throws IOException {
        List<M3u.Entry> entries = new M3u(Files.readAllBytes(file), "list").entries;
        entries.forEach(entry -> Item.ofStream(entry.location(), null).titleGiven(""));
        if (entries.stream()
                .map(M3u.Entry::location)
                .allMatch(name -> name.matches("\\w[\\w ./\\\\-]*") && !name.contains(".."))) {
            Playlist.of(List.of(file.toString()), null, Notices.NONE).items().forEach(item -> item.titleGiven(""));
        }
    }
}
