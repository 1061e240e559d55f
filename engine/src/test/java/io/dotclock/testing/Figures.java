package io.dotclock.testing;

import io.dotclock.signal.Standard;

/** A standard's figures, typed in from SMPTE 170M, BT.470 and BT.1700 apart from the product's tables. */
public record Figures(
        int lines,
        double subcarrierHz,
        boolean pal,
        double syncMv,
        double burstMv,
        double burstStartUs,
        int burstCycles) {
    public static Figures of(Standard standard) {
        return switch (standard) {
            case PAL -> new Figures(625, 4_433_618.75, true, 300, 300, 5.6, 10);
            case SECAM -> new Figures(625, 4_433_618.75, false, 300, 0, 5.6, 0);
            case PAL_N -> new Figures(625, 3_582_056.25, true, 300, 300, 5.6, 9);
            case PAL_M -> new Figures(525, 511_312_500.0 / 143, true, 286, 316.5, 5.3, 9);
            case PAL_60 -> new Figures(525, 4_433_618.75, true, 300, 300, 5.6, 10);
            case NTSC, NTSC_J -> new Figures(525, 315e6 / 88, false, 285.714, 285.714, 5.308, 9);
            case NTSC_443 -> new Figures(525, 4_433_618.75, false, 285.714, 285.714, 5.3, 10);
        };
    }

    public double lineUs() {
        return lines == 625 ? 64 : 572.0 / 9;
    }

    /** 0H of a line; line 1 is the first of the signal, and the count runs on through later frames. */
    public double startUs(int line) {
        return (line - 1) * lineUs();
    }

    public double pictureStartUs() {
        return lines == 625 ? 10.5 : 9.2;
    }

    public int vSign(int line) {
        return pal && line % 2 == 0 ? -1 : 1;
    }

    public double burstDegrees(int line) {
        return pal ? vSign(line) * 135 : 180;
    }

    public Scope.Wave burst(Scope scope, int line) {
        return scope.wave(subcarrierHz, startUs(line) + burstStartUs + 0.4, startUs(line) + burstStartUs + 1.85);
    }
}
