package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.FieldGrabber;
import io.dotclock.analysis.internal.RawField;
import io.dotclock.dsp.Ratio;
import io.dotclock.outputs.internal.tube.Camera;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Spec;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A film of a tube, with a frame for every field from the first that is whole. */
final class TubeVideoSink implements Sink {
    private final VideoFile file;
    private final Camera camera;
    private final FieldGrabber grabber;
    private @Nullable Y4mEncoder encoder;
    private @Nullable RawField opening;
    private long fields;

    TubeVideoSink(VideoFile file, SignalInfo info, Camera camera) {
        this.file = file;
        this.camera = camera;
        grabber = new FieldGrabber(info, this::take);
    }

    @Override
    public boolean write(short[][] channels, int count) {
        grabber.push(channels, count);
        return file.isOpen();
    }

    @Override
    public void finish() throws IOException {
        file.finish(() -> {
            grabber.finish();
            shootOpening();
        });
    }

    private void take(RawField field) {
        if (fields == 0 && opening == null && field.isWhole()) {
            opening = field;
            return;
        }
        if (opening != null) {
            // The first frame would be dim with one field missing, so it borrows the next.
            camera.scan(field, false);
            shootOpening();
        }
        if (fields > 0) {
            shoot(field);
        }
        grabber.recycle(field);
    }

    private void shootOpening() {
        if (opening != null) {
            shoot(opening);
            opening = null;
        }
    }

    private void shoot(RawField field) {
        if (encoder == null) {
            Ratio fieldRateHz = Spec.of(field.reception.standard()).fieldRateHz(field.frame());
            encoder = new Y4mEncoder(new Footage(camera.width, camera.height, fieldRateHz, false), true);
        }
        if (file.isOpen()) {
            camera.scan(field, fields++ > 1);
            file.write(encoder, encoder.encode(camera.shoot()));
        }
    }
}
