package io.dotclock.formats.internal.y4m;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.clip.Frame;
import io.dotclock.formats.internal.clip.FrameLayout;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The frames of a YUV4MPEG2 stream, or of several that have been joined. */
public final class Y4mReader {
    public static final String SIGNATURE = "YUV4MPEG2";

    private Y4mReader() {}

    public static void read(InputStream in, String name, ClipOptions options, Clip clip) throws IOException {
        FrameLayout layout = Y4mHeader.parse(
                Objects.requireNonNullElse(Y4mHeader.readLine(in), ""),
                name,
                options.corrections().matrix());
        long toSkip = (long) (options.startSeconds().toDouble() * rateHz(layout).toDouble() + 1e-6);
        long partStartFlicks = 0;
        long inPart = 0;
        long whole = 0;
        for (String line = Y4mHeader.readLine(in); line != null; line = Y4mHeader.readLine(in)) {
            if (line.startsWith(SIGNATURE)) {
                double secondsToSkip = (double) toSkip / rateHz(layout).toDouble();
                layout = Y4mHeader.parse(line, name, options.corrections().matrix());
                toSkip = Math.round(secondsToSkip * rateHz(layout).toDouble());
                partStartFlicks = clip.endFlicks();
                inPart = 0;
                continue;
            }
            byte[] frame = clip.buffer(layout.bytes());
            if (!line.startsWith("FRAME") || in.readNBytes(frame, 0, frame.length) < frame.length) {
                clip.remark(name + " is damaged or cut short after " + whole + " whole frames");
                return;
            }
            whole++;
            if (toSkip > 0) {
                toSkip--;
            } else {
                clip.put(new Frame(
                        layout,
                        frame,
                        partStartFlicks + Flicks.of(inPart, rateHz(layout)),
                        partStartFlicks + Flicks.of(inPart + 1, rateHz(layout))));
                inPart++;
            }
        }
    }

    private static Ratio rateHz(FrameLayout layout) {
        return Objects.requireNonNull(layout.format().frameRateHz());
    }
}
