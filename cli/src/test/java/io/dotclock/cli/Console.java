package io.dotclock.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Progressive 75% bars with a home computer's timing, by arithmetic of the test's own. Levels are volts. */
final class Console {
    static final double RATE_HZ = 315e6 / 11;

    boolean pal;
    double subcarrierHz = 315e6 / 88;
    double cyclesPerLine = 228;
    int lines = 262;
    double syncUs = 4.7;
    double syncVolts = 0.286;
    double burstStartUs = 5.5;
    double burstVolts = 0.143;
    int fields = 6;

    /** Of so many lines in twenty. */
    int invertedBursts;

    static Console pal() {
        Console console = new Console();
        console.pal = true;
        console.subcarrierHz = 4_433_618.75;
        console.cyclesPerLine = 283.5;
        console.lines = 312;
        console.syncVolts = 0.3;
        console.burstVolts = 0.15;
        return console;
    }

    double fieldRateHz() {
        return subcarrierHz / cyclesPerLine / lines;
    }

    void write(Path path) throws IOException {
        double lineUs = 1e6 * cyclesPerLine / subcarrierHz;
        double[] volts = new double[(int) (fields * RATE_HZ / fieldRateHz())];
        Arrays.setAll(volts, i -> at(1e6 * i / RATE_HZ, lineUs));
        ByteBuffer bytes = ByteBuffer.allocate(4 * volts.length).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(1, volts.length - 1)
                .forEach(i -> bytes.putFloat(4 * i, (float) (0.1 * (volts[i - 1] + volts[i + 1]) + 0.8 * volts[i])));
        Files.write(path, bytes.array());
    }

    private double at(double timeUs, double lineUs) {
        int count = (int) (timeUs / lineUs);
        int line = (count + lines - 30) % lines;
        double us = timeUs - count * lineUs;
        if (line < 3 || us < syncUs) {
            return -syncVolts;
        }
        double angle = 2e-6 * Math.PI * subcarrierHz * timeUs;
        double vSign = pal && count % 2 == 1 ? -1 : 1;
        if (us > burstStartUs && us < burstStartUs + 2.4) {
            return (line > 40 && line % 20 < invertedBursts ? -1 : 1)
                    * burstVolts
                    * Math.sin(angle + (pal ? vSign * 0.75 : 1) * Math.PI);
        }
        int bar = (int) Math.floor((us - (pal ? 10.5 : 9.4)) / 6.54);
        if (bar < 0 || bar > 6 || line < 20 || line > lines - 5 || us < burstStartUs + 2.4) {
            return 0;
        }
        double drive = bar == 0 ? 1 : 0.75;
        double red = bar % 4 < 2 ? drive : 0;
        double blue = bar % 2 == 0 ? drive : 0;
        double luma = 0.299 * red + 0.587 * (bar < 4 ? drive : 0) + 0.114 * blue;
        return (pal ? 0.7 : 0.714)
                * (luma
                        + 0.492111 * (blue - luma) * Math.sin(angle)
                        + vSign * 0.877283 * (red - luma) * Math.cos(angle));
    }
}
