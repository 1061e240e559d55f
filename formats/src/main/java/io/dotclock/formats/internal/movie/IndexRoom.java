package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.FileNames;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.LongSupplier;

/** Watches the disk under a video that cannot be played without the index at its end, so that it can be ended in time. */
final class IndexRoom {
    private static final Set<String> SUFFIXES = Set.of(".mp4", ".m4v", ".mov");
    /** An encoder looks ahead, and holds up to so many frames. */
    private static final int HELD_FRAMES = 120;
    /** What noise comes to, before the file's own size tells. */
    private static final int LEAST_COMPRESSION = 8;

    private static final int INDEX_BYTES_PER_FRAME = 100;
    private static final int BUFFER_BYTES = 1 << 20;

    private final Path path;
    private final LongSupplier freeBytes;

    IndexRoom(Path path, LongSupplier freeBytes) {
        this.path = path;
        this.freeBytes = freeBytes;
    }

    /** Whether the rest of the file only just fits after so many frames. A disk that tells nothing has zero free, and is trusted. */
    boolean isRunningOut(long frames, int rawFrameBytes) {
        long free = frames > 0 && SUFFIXES.contains(FileNames.suffix(path)) ? freeBytes.getAsLong() : 0;
        if (free == 0) {
            return false;
        }
        long frameBytes =
                Math.max(rawFrameBytes / LEAST_COMPRESSION, path.toFile().length() / frames);
        return free < Math.min(frames, HELD_FRAMES) * frameBytes + frames * INDEX_BYTES_PER_FRAME + BUFFER_BYTES;
    }
}
