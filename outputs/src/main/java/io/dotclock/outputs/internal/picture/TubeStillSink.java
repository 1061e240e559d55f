package io.dotclock.outputs.internal.picture;

import io.dotclock.outputs.internal.tube.OffscreenCrt;
import io.dotclock.receiver.internal.FieldGrabber;
import io.dotclock.receiver.internal.FrameCounter;
import io.dotclock.receiver.internal.RawField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A photograph of a tube at the end of one frame, as a PNG file. Frames count from the first that is whole, in lock or not. */
public final class TubeStillSink extends FieldGrabber {
    private final StillFile file;
    private final OffscreenCrt tube;

    private final List<RawField> gathered = new ArrayList<>();
    private List<RawField> chosen = List.of();
    private final FrameCounter counter = new FrameCounter();

    public TubeStillSink(StillFile file, OffscreenCrt tube) {
        this.file = file;
        this.tube = tube;
    }

    @Override
    public boolean wantsMore(long samples) {
        return file.wantsMore(samples);
    }

    @Override
    public void finish() throws IOException {
        takeLastField();
        if (counter.frames() == 0
                && !gathered.isEmpty()
                && gathered.get(0).isWhole()
                && file.wants(0, gathered.get(0).firstSample())
                && file.takes(true)) {
            chosen = gathered;
        }
        file.requireChosen(counter.frames());
        chosen.forEach(field -> tube.scan(field, false));
        file.write(tube.shoot(), tube.width);
    }

    @Override
    protected void take(RawField field) {
        if (field.startsFrame() || gathered.size() > 1) {
            gathered.forEach(this::recycle);
            gathered.clear();
        }
        gathered.add(field);
        boolean whole = gathered.stream().allMatch(RawField::isWhole);
        if (!field.endsFrame()
                || gathered.size() < field.frame().fields()
                || !gathered.get(0).startsFrame()
                || !counter.count(whole)) {
            return;
        }
        if (file.wants(counter.frames() - 1, gathered.get(0).firstSample()) && file.takes(whole)) {
            chosen.forEach(this::recycle);
            chosen = List.copyOf(gathered);
            gathered.clear();
        }
    }
}
