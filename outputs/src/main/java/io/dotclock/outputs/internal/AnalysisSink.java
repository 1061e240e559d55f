package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.Decoder;
import io.dotclock.analysis.internal.Picture;
import io.dotclock.analysis.internal.Separation;
import io.dotclock.analysis.internal.measure.Analyser;
import io.dotclock.analysis.internal.measure.Analysis;
import io.dotclock.analysis.internal.measure.Provenance;
import io.dotclock.formats.internal.Png;
import io.dotclock.signal.SignalInfo;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures a signal, and can keep its first picture for a report. */
public final class AnalysisSink implements Sink, Decoder.Viewer {
    private final Analyser analyser;
    private final @Nullable Decoder decoder;
    private int @Nullable [] rgb;
    private int width;

    public AnalysisSink(SignalInfo info, Provenance provenance, boolean keepsPicture) {
        analyser = new Analyser(info, provenance);
        decoder = keepsPicture ? new Decoder(info, Separation.AUTO, this) : null;
    }

    @Override
    public boolean write(short[][] channels, int count) {
        analyser.push(channels, count);
        if (decoder != null && rgb == null) {
            decoder.push(channels, count);
        }
        return true;
    }

    @Override
    public void finish() {
        if (decoder != null && rgb == null) {
            decoder.finish();
        }
    }

    @Override
    public boolean wants(long frame, long firstSample) {
        return rgb == null;
    }

    @Override
    public void show(Picture picture, boolean whole) {
        rgb = picture.rgb();
        width = picture.format.width();
    }

    /** Call once, after the run. Empty if the signal held no whole field. */
    public Optional<Analysis> analysis() {
        return analyser.finish();
    }

    /** Empty if there is no picture. */
    public byte[] png() throws IOException {
        return rgb == null ? new byte[0] : Png.encode(rgb, width);
    }
}
