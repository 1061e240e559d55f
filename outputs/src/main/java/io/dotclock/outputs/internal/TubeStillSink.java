package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.FieldGrabber;
import io.dotclock.analysis.internal.RawField;
import io.dotclock.formats.internal.Png;
import io.dotclock.outputs.internal.tube.Camera;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A photograph of a tube at the end of one frame, as a PNG file. Frames count from the first that is whole, in lock or not. */
final class TubeStillSink implements Sink {
    private final OutputFile file;
    private final Camera camera;
    private final StillChoice choice;
    private final FieldGrabber grabber;
    private final List<RawField> gathered = new ArrayList<>();
    private List<RawField> chosen = List.of();
    private long frames;

    TubeStillSink(OutputFile file, SignalInfo info, Camera camera, StillChoice choice) {
        this.file = file;
        this.camera = camera;
        this.choice = choice;
        grabber = new FieldGrabber(info, this::take);
    }

    @Override
    public boolean write(short[][] channels, int count) {
        grabber.push(channels, count);
        return isOpenToMore();
    }

    @Override
    public void finish() throws IOException {
        grabber.finish();
        if (frames == 0
                && !gathered.isEmpty()
                && gathered.get(0).isWhole()
                && choice.wants(0, gathered.get(0).firstSample())) {
            chosen = gathered;
        }
        if (chosen.isEmpty()) {
            throw choice.missed(file.name(), frames);
        }
        chosen.forEach(field -> camera.scan(field, false));
        file.write(ByteBuffer.wrap(Png.encode(camera.shoot(), camera.width)));
    }

    private void take(RawField field) {
        if (field.startsFrame() || gathered.size() > 1) {
            gathered.forEach(grabber::recycle);
            gathered.clear();
        }
        gathered.add(field);
        boolean whole = gathered.stream().allMatch(RawField::isWhole);
        if (!field.endsFrame()
                || gathered.size() < field.frame().fields()
                || !gathered.get(0).startsFrame()
                || (frames == 0 && !whole)) {
            return;
        }
        if (isOpenToMore() && choice.wants(frames, gathered.get(0).firstSample()) && (whole || choice.takesBroken())) {
            chosen.forEach(grabber::recycle);
            chosen = List.copyOf(gathered);
            gathered.clear();
        }
        frames++;
    }

    private boolean isOpenToMore() {
        return chosen.isEmpty() || choice.takesLast();
    }
}
