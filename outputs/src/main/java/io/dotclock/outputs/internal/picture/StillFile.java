package io.dotclock.outputs.internal.picture;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Png;
import io.dotclock.formats.internal.Tally;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A PNG file that is to get one of a signal's frames. */
public final class StillFile {
    private final OutputFile file;
    private final StillChoice choice;
    private boolean chosen;
    private volatile Tally tally;

    public StillFile(OutputFile file, StillChoice choice) {
        this.file = file;
        this.choice = choice;
        tally = Tally.ofFrames(file.name(), Ratio.of(1), 0, 0, 0, false);
    }

    public Tally tally() {
        return tally;
    }

    boolean wants(long frame, long firstSample) {
        return isOpenToMore() && choice.wants(frame, firstSample);
    }

    boolean wantsMore(long samples) {
        return isOpenToMore() && !choice.hasGivenUp(samples);
    }

    /** Offers a frame that it wants. Returns whether that is now the one to write. */
    boolean takes(boolean whole) {
        boolean taken = whole || choice.takesBroken();
        chosen |= taken;
        return taken;
    }

    /** Refuses a signal that has ended, after so many frames, without the one that was wanted. */
    void requireChosen(long frames) {
        if (!chosen) {
            throw new BadInputException("nothing to write to " + file.name()
                    + (frames == 0
                            ? ": no whole frame kept its sync"
                            : ": the signal ended, after " + frames + " whole frames, before " + choice.wish()));
        }
    }

    void write(int[] rgb, int width) throws IOException {
        file.writeWhole(ByteBuffer.wrap(Png.encode(rgb, width)));
        tally = Tally.ofFrames(file.name(), Ratio.of(1), 1, width, rgb.length / width, false);
    }

    private boolean isOpenToMore() {
        return !chosen || choice.takesLast();
    }
}
