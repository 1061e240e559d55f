package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;

/** ffmpeg's arguments for test clips. */
final class Clapper {
    private Clapper() {}

    /** A flash and a beep together, half way through each second or as near as the frames allow. The rate is a fraction. */
    static String inputs(String rateHz, double seconds) {
        String[] parts = (rateHz + "/1").split("/", -1);
        double hz = Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
        long period = Math.round(hz);
        return String.format(
                Locale.ROOT,
                " -f lavfi -i color=s=64x48:r=%s:d=%s,geq=lum='if(between(mod(N,%d),%d,%d),235,40)':cb=128:cr=128"
                        + " -f lavfi -i aevalsrc='0.5*cos(2*PI*1000*t)*between(mod(t,%.9f),%.9f,0.7)':s=44100:d=%s ",
                rateHz,
                seconds,
                period,
                period / 2,
                period / 2 + 3,
                period / hz,
                Math.floorDiv(period, 2) / hz,
                seconds);
    }

    /** A plain grey, from 0 to 100. */
    static String grey(int brightness, double seconds) {
        return " -f lavfi -i color=s=64x48:r=25:d=" + seconds + ",geq=lum=" + Math.round(16 + 2.19 * brightness)
                + ":cb=128:cr=128 ";
    }

    static String tone(int hz, double level, double seconds) {
        return " -f lavfi -i aevalsrc=" + level + "*sin(2*PI*" + hz + "*t):s=48000:d=" + seconds + " ";
    }

    /** A field is 20 ms long, so a picture can be up to half of that from its time. */
    static void assertInStep(List<Double> flashes, List<Double> beeps, int count) {
        assertThat(flashes).as("flashes").hasSize(count);
        assertThat(beeps).as("beeps, beside flashes at %s", flashes).hasSize(count);
        for (int i = 0; i < count; i++) {
            assertThat(beeps.get(i))
                    .as("beep %d of %s, with flashes at %s", i, beeps, flashes)
                    .isCloseTo(flashes.get(i), within(0.015));
        }
    }
}
