package io.dotclock.analysis.internal;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Frame;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.Spec;
import io.dotclock.signal.internal.receive.Reception;

/**
 * The pictures that a signal decodes to: 4:3 with square pixels, and the top field first.
 *
 * @param leftUs from 0H to the left edge of the first pixel
 * @param topLine the line of the first row; the second row is from the other field
 * @param frameRateHz for a progressive signal that of its fields, each of which makes a picture
 */
public record PictureFormat(
        int width, int height, double leftUs, double widthUs, int topLine, boolean interlaced, Ratio frameRateHz) {
    /** A whole field with its blanking, a row to a line, and points as far apart as a picture's pixels. */
    static PictureFormat ofRaster(Reception reception) {
        PictureFormat picture = of(reception);
        double lineUs = Spec.of(reception.standard()).lineUs();
        int width = 4 * (int) Math.round(picture.width * lineUs / picture.widthUs / 4);
        return new PictureFormat(
                width,
                RawField.rowsOf(reception),
                -Line.LEAD_US,
                lineUs,
                0,
                false,
                picture.frameRateHz.times(reception.frame().fields()));
    }

    static PictureFormat of(Reception reception) {
        Spec spec = Spec.of(reception.standard());
        Frame frame = reception.frame();
        Ratio frameRateHz = spec.lineRateHz().dividedBy(Ratio.of(frame.lines()));
        Aperture aperture = Aperture.of(spec);
        return new PictureFormat(
                aperture.rows() * 4 / 3,
                aperture.rows(),
                aperture.leftUs(),
                aperture.widthUs(),
                aperture.topLine(),
                frame.interlaced(),
                frameRateHz);
    }
}
