package io.dotclock.formats.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.lang.SequentialByteArrayReader;
import com.drew.lang.SequentialReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Tells a bare stream of JPEG frames from a photograph, which may also carry a preview, a depth map or a second view. */
public final class Mjpeg {
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int END_OF_IMAGE = 0xFFD9;
    private static final List<JpegSegmentType> FRAME_HEADERS =
            List.of(JpegSegmentType.SOF0, JpegSegmentType.SOF1, JpegSegmentType.SOF2, JpegSegmentType.SOF3);

    private Mjpeg() {}

    /** Whether a second frame of the same size and coding follows, and no multi-picture index accounts for it. */
    public static boolean isStream(byte[] file) {
        try {
            SequentialReader in = new SequentialByteArrayReader(file);
            JpegSegmentData first = JpegSegmentReader.readSegments(in, null);
            for (byte[] segment : first.getSegments(JpegSegmentType.APP2)) {
                if (new String(segment, ISO_8859_1).startsWith("MPF\0")) {
                    return false;
                }
            }
            skipPast(in, END_OF_IMAGE);
            skipPast(in, START_OF_IMAGE);
            JpegSegmentData second = JpegSegmentReader.readSegments(
                    new SequentialByteArrayReader(file, (int) in.getPosition() - 2), FRAME_HEADERS);
            return FRAME_HEADERS.stream()
                    .anyMatch(type -> first.containsSegment(type)
                            && Arrays.equals(first.getSegment(type), second.getSegment(type)));
        } catch (JpegProcessingException | IOException e) {
            // The file ends, or goes on with something else.
            return false;
        }
    }

    private static void skipPast(SequentialReader in, int marker) throws IOException {
        int last = 0;
        while (last != marker) {
            last = (last << 8 | in.getUInt8()) & 0xFFFF;
        }
    }
}
