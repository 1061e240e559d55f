package io.dotclock.receiver.internal;

import io.dotclock.receiver.Separation;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;

/** Decodes whole fields, from one front porch to the next and with their vertical interval, as the guns of a tube get them. */
public final class FieldDecoder {
    private final DetectedFormat detected;
    private final YuvFrame picture;
    private final LineDecoder notch;
    private final LineDecoder comb;

    public FieldDecoder(DetectedFormat detected) {
        this.detected = detected;
        picture = new YuvFrame(PictureFormat.ofRaster(detected));
        notch = LineDecoders.of(detected, picture.format, Separation.NOTCH);
        comb = LineDecoders.of(detected, picture.format, Separation.COMB);
    }

    public boolean suits(RawField field) {
        return field.detected.equals(detected);
    }

    public PictureFormat format() {
        return picture.format;
    }

    /**
     * The result is valid until the next call.
     *
     * @param colour false for a set with no decoder, which shows the subcarrier as fine dots
     */
    public YuvFrame decode(RawField field, Separation separation, boolean colour) {
        LineDecoder decoder = LineDecoders.combs(separation, detected.standard()) ? comb : notch;
        for (int row = 0; row < field.rows(); row++) {
            // Every other field is a line short, and is made up with its last broad pulses.
            Line line = field.line(row == field.rows() - 1 && field.line(row) == null ? row - 1 : row);
            if (line == null) {
                picture.blank(row);
            } else {
                decoder.decode(
                        line,
                        colour ? field.reference(row) : ColourReference.NONE,
                        row > 0 && field.reference(row - 1).hasColour(),
                        picture,
                        row);
            }
        }
        return picture;
    }

    /**
     * One line's chroma as a vectorscope shows it: without delay line or gain control, and with PAL's V still switching. The
     * arrays have the format's width, and 1 is the span from black to white. Returns false if the line has no colour.
     */
    public boolean vectors(RawField field, int row, float[] u, float[] v) {
        Line line = field.line(row);
        if (line == null || !field.reference(row).hasColour()) {
            return false;
        }
        notch.vectors(line, field.reference(row), u, v);
        return true;
    }
}
