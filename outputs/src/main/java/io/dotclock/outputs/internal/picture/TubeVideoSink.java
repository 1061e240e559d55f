package io.dotclock.outputs.internal.picture;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.movie.VideoFile;
import io.dotclock.formats.internal.y4m.VideoFormat;
import io.dotclock.formats.internal.y4m.Y4mEncoder;
import io.dotclock.outputs.internal.tube.OffscreenCrt;
import io.dotclock.receiver.internal.FieldGrabber;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.internal.StandardParameters;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A film of a tube, with a frame for every field from the first that is whole. */
public final class TubeVideoSink extends FieldGrabber {
    private final VideoFile file;
    private final OffscreenCrt tube;

    private @Nullable Y4mEncoder encoder;
    private @Nullable RawField opening;
    private long fields;

    public TubeVideoSink(VideoFile file, OffscreenCrt tube) {
        this.file = file;
        this.tube = tube;
    }

    @Override
    public boolean wantsMore(long samples) {
        return file.isOpen();
    }

    @Override
    public void finish() throws IOException {
        file.finish(() -> {
            takeLastField();
            shootOpening();
        });
    }

    @Override
    protected void take(RawField field) {
        if (fields == 0 && opening == null && field.isWhole()) {
            opening = field;
            return;
        }
        if (opening != null) {
            // The first frame would be dim with one field missing, so it borrows the next.
            tube.scan(field, false);
            shootOpening();
        }
        if (fields > 0) {
            shoot(field);
        }
        recycle(field);
    }

    private void shootOpening() {
        if (opening != null) {
            shoot(opening);
            opening = null;
        }
    }

    private void shoot(RawField field) {
        if (encoder == null) {
            Ratio fieldRateHz = StandardParameters.of(field.detected.standard()).fieldRateHz(field.frame());
            encoder = new Y4mEncoder(new VideoFormat(tube.width, tube.height, fieldRateHz, false), true);
        }
        if (file.isOpen()) {
            tube.scan(field, fields++ > 1);
            file.write(encoder, encoder.encode(tube.shoot()), field.firstSample());
        }
    }
}
