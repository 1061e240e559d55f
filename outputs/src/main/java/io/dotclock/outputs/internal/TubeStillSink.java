package io.dotclock.outputs.internal;

import io.dotclock.formats.internal.Png;
import io.dotclock.outputs.internal.tube.Camera;
import io.dotclock.receiver.internal.FieldGrabber;
import io.dotclock.receiver.internal.FrameCounter;
import io.dotclock.receiver.internal.RawField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A photograph of a tube at the end of one frame, as a PNG file. Frames count from the first that is whole, in lock or not. */
final class TubeStillSink extends FieldGrabber {
    private final OutputFile file;
    private final Camera camera;
    private final StillChoice choice;

    private final List<RawField> gathered = new ArrayList<>();
    private List<RawField> chosen = List.of();
    private final FrameCounter counter = new FrameCounter();

    TubeStillSink(OutputFile file, Camera camera, StillChoice choice) {
        this.file = file;
        this.camera = camera;
        this.choice = choice;
    }

    @Override
    public boolean wantsMore(long samples) {
        return isOpenToMore() && !choice.hasGivenUp(samples);
    }

    @Override
    public void finish() throws IOException {
        takeLastField();
        if (counter.frames() == 0
                && !gathered.isEmpty()
                && gathered.get(0).isWhole()
                && choice.wants(0, gathered.get(0).firstSample())) {
            chosen = gathered;
        }
        if (chosen.isEmpty()) {
            throw choice.missed(file.name(), counter.frames());
        }
        chosen.forEach(field -> camera.scan(field, false));
        file.write(ByteBuffer.wrap(Png.encode(camera.shoot(), camera.width)));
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
        if (isOpenToMore()
                && choice.wants(counter.frames() - 1, gathered.get(0).firstSample())
                && (whole || choice.takesBroken())) {
            chosen.forEach(this::recycle);
            chosen = List.copyOf(gathered);
            gathered.clear();
        }
    }

    private boolean isOpenToMore() {
        return chosen.isEmpty() || choice.takesLast();
    }
}
