package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.measure.Findings;
import io.dotclock.analysis.internal.measure.Provenance;
import io.dotclock.analysis.internal.measure.SignalMeter;
import io.dotclock.formats.internal.Png;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures a signal, and can keep its first picture for a report. */
public final class AnalysisSink extends FrameDecoder {
    private final SignalMeter meter;
    private int @Nullable [] rgb;
    private int width;

    public AnalysisSink(SignalInfo info, Provenance provenance) {
        super(Separation.AUTO);
        meter = new SignalMeter(info, provenance);
    }

    public List<Sink> sinks(SignalInfo info) {
        return List.of(meter, new Receiver(info, null, List.of(meter.lines(), this)));
    }

    @Override
    protected boolean wants(long frame, long firstSample) {
        return rgb == null;
    }

    @Override
    public void finish() {
        showLoneField();
    }

    @Override
    protected void show(YuvFrame picture, boolean whole) {
        rgb = picture.rgb();
        width = picture.format.width();
    }

    public Optional<Findings> analysis() {
        return meter.findings();
    }

    public byte[] png() throws IOException {
        return rgb == null ? new byte[0] : Png.encode(rgb, width);
    }
}
