package io.dotclock.outputs.internal;

import io.dotclock.analysis.internal.Decoder;
import io.dotclock.analysis.internal.Picture;
import io.dotclock.analysis.internal.Separation;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.SignalInfo;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** One decoded frame as a PNG file. */
final class StillSink implements Sink, Decoder.Viewer {
    private final OutputFile file;
    private final StillChoice choice;
    private final Decoder decoder;
    private @Nullable BufferedImage image;

    StillSink(OutputFile file, SignalInfo info, Separation separation, StillChoice choice) {
        this.file = file;
        this.choice = choice;
        decoder = new Decoder(info, separation, this);
    }

    @Override
    public boolean write(short[][] channels, int count) {
        decoder.push(channels, count);
        return isOpenToMore();
    }

    @Override
    public boolean wants(long frame, long firstSample) {
        return isOpenToMore() && choice.wants(frame, firstSample);
    }

    @Override
    public void show(Picture picture, boolean whole) {
        if (whole || choice.takesBroken()) {
            if (image == null) {
                image = new BufferedImage(picture.format.width(), picture.format.height(), BufferedImage.TYPE_INT_RGB);
            }
            int[] row = new int[image.getWidth()];
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < row.length; x++) {
                    row[x] = picture.rgb(x, y);
                }
                image.getRaster().setDataElements(0, y, row.length, 1, row);
            }
        }
    }

    @Override
    public void finish() throws IOException {
        decoder.finish();
        if (image == null) {
            throw new BadInputException("nothing to write to " + file.name() + ": the signal ended, after "
                    + decoder.frames() + " whole frames, before " + choice.wish());
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        file.write(ByteBuffer.wrap(png.toByteArray()));
    }

    private boolean isOpenToMore() {
        return image == null || choice.takesLast();
    }
}
