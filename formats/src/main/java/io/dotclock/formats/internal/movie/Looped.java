package io.dotclock.formats.internal.movie;

import io.dotclock.formats.internal.MovieFile;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A movie that is opened again whenever it ends. */
final class Looped implements MovieFile {
    private final Supplier<MovieFile> opener;
    private final MovieFormat format;
    private final Set<String> remarks = new LinkedHashSet<>();
    private MovieFile pass;
    private long passStart;

    /** {@code opener} gives a movie with at least one frame. */
    Looped(MovieFile first, Supplier<MovieFile> opener) {
        this.opener = opener;
        pass = first;
        format = first.format();
    }

    @Override
    public MovieFormat format() {
        return format;
    }

    @Override
    public boolean advanceTo(long frame) {
        while (!pass.advanceTo(frame - passStart)) {
            // Whole passes that fall between two fields are not worth opening.
            long length = Math.max(1, pass.framesRead());
            passStart += Math.max(1, (frame - passStart) / length) * length;
            remarks.addAll(pass.remarks());
            try {
                pass.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            pass = opener.get();
            if (!pass.format().equals(format)) {
                throw new BadInputException("the looped input has changed its size or rate while it was playing");
            }
        }
        return true;
    }

    @Override
    public void row(int plane, int row, int[] into) {
        pass.row(plane, row, into);
    }

    @Override
    public long framesRead() {
        return passStart + pass.framesRead();
    }

    @Override
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    @Override
    public void close() throws IOException {
        pass.close();
    }
}
