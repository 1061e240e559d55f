package io.dotclock.transmission.internal.tape;

import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Tape;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.Recorder;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.sound.SoundSource;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The recorder of one run. Any thread may change its tape, and does the work of that itself. */
public final class TapeDeck implements Recorder.Maker {
    private final StandardParameters spec;
    private volatile Tape tape;
    private volatile LinearTrack.Design sound;
    private volatile @Nullable TapeDesign video;
    private volatile BooleanSupplier held = () -> false;
    private Function<Tape, @Nullable TapeDesign> designer = any -> null;

    private boolean onlyPlays;

    public TapeDeck(Tape tape, Standard standard) {
        spec = StandardParameters.of(standard);
        this.tape = tape;
        sound = soundDesign(tape);
    }

    /** While {@code paused} says so, the tape stands still whatever its mode. It is asked on the signal's thread. */
    public void pauseWhile(BooleanSupplier paused) {
        held = paused;
    }

    /** For a picture that can be neither held nor hurried. */
    public synchronized void keepPlaying() {
        onlyPlays = true;
        change(same -> same);
    }

    public Tape tape() {
        return tape;
    }

    public synchronized void change(UnaryOperator<Tape> change) {
        Tape next = change.apply(tape);
        if (onlyPlays && next.mode() != Tape.Mode.PLAY) {
            throw new BadInputException(
                    "a tape cannot pause or search a composite recording; decode it to a video, and give that with "
                            + Setting.MEDIA_INPUT.mention());
        }
        sound = soundDesign(next);
        video = designer.apply(next);
        tape = next;
    }

    @Override
    public synchronized Recorder make(SignalInfo info, int maxLineLength, LineMap frame) {
        designer = any ->
                new TapeDesign(any, spec, info.rateHz().toDouble() / 1e6, VideoTrack.maxRowLength(info, maxLineLength));
        video = designer.apply(tape);
        return new VideoTrack(() -> Objects.requireNonNull(video), this::mode, info, maxLineLength, frame);
    }

    /** Returns a source's sound as it comes off the tape. */
    public SoundSource dub(SoundSource source) {
        return new LinearTrack(source, () -> sound, this::mode);
    }

    private Tape.Mode mode() {
        return held.getAsBoolean() ? Tape.Mode.PAUSE : tape.mode();
    }

    private LinearTrack.Design soundDesign(Tape of) {
        return LinearTrack.Design.of(of, Machine.of(of.format(), spec.lines()));
    }
}
