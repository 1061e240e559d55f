package io.dotclock.receiver;

import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.testing.Faults;
import io.dotclock.testing.Figures;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A moving picture given as a formula, and its composite signal by the standard's arithmetic. */
interface Scene {
    /** Y from 0 at black to 1 at white, and U and V on that scale. {@code x} is in pixels, and fields count from 0. */
    double[] yuv(double x, int row, int field);

    /** Millivolts at 13.5 MS/s. Only sync and burst are the generator's. */
    default double[] signal(Standard standard, int frames, double chromaErrorDegrees) {
        Figures figures = Figures.of(standard);
        Aperture aperture = Aperture.of(StandardParameters.of(standard));
        double[] signal = Faults.source(standard, TestPattern.BLACK, false, 2 * frames);
        int length = Faults.samplesPerLine(standard);
        double blackMv = signal[100 * length + length / 2];
        double spanMv = (figures.lines() == 625 ? 700 : 714.3) - blackMv;
        for (int frame = 0; frame < frames; frame++) {
            for (int row = 0; row < aperture.rows(); row++) {
                int line = frame * figures.lines() + aperture.topLine() + row / 2 + row % 2 * (figures.lines() / 2 + 1);
                for (int sample = 150; sample < 830; sample++) {
                    double x = (sample / 13.5 - aperture.leftUs()) / aperture.widthUs() * aperture.rows() * 4 / 3 - 0.5;
                    double[] yuv = yuv(x, row, 2 * frame + row % 2);
                    int at = (line - 1) * length + sample;
                    double angle = 2 * Math.PI * (figures.subcarrierHz() * at / Faults.RATE_HZ % 1)
                            + Math.toRadians(chromaErrorDegrees);
                    signal[at] = blackMv
                            + spanMv
                                    * (yuv[0]
                                            + yuv[1] * Math.sin(angle)
                                            + figures.vSign(line) * yuv[2] * Math.cos(angle));
                }
            }
        }
        return signal;
    }

    /** How far a decoded pixel's red, green and blue are from the formula's, in codes rms. */
    default double error(Picture picture, int x, int row) {
        double[] yuv = yuv(x, row, 2 * (int) picture.number() + row % 2);
        double red = yuv[0] + yuv[2] / 0.877;
        double blue = yuv[0] + yuv[1] / 0.493;
        double green = (yuv[0] - 0.299 * red - 0.114 * blue) / 0.587;
        int rgb = picture.rgb(x, row);
        double redError = (rgb >> 16) - 255 * red;
        double greenError = (rgb >> 8 & 0xFF) - 255 * green;
        double blueError = (rgb & 0xFF) - 255 * blue;
        return Math.sqrt((redError * redError + greenError * greenError + blueError * blueError) / 3);
    }

    /** The errors in a box. */
    default DoubleStream errors(Picture picture, int left, int top, int size) {
        return IntStream.range(0, size * size).mapToDouble(i -> error(picture, left + i % size, top + i / size));
    }
}
