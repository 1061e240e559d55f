package io.dotclock.chip;

import io.dotclock.signal.BadInputException;
import java.util.Locale;

/** The levels at a chip's video output, in volts. The background is a subcarrier between its low and high level. */
public record PinLevels(
        double syncVolts,
        double burstLowVolts,
        double pedestalVolts,
        double burstHighVolts,
        double borderVolts,
        double backgroundLowVolts,
        double backgroundHighVolts,
        double characterVolts) {

    /** The LC7471's other table, for a sync tip of 0.8 V. */
    public static final PinLevels LC7471_LOW_TIP =
            new PinLevels(0.800, 1.075, 1.375, 1.657, 1.480, 1.480, 2.100, 2.628);

    public PinLevels {
        if (!(syncVolts < pedestalVolts)) {
            throw new IllegalArgumentException("the sync tip must lie below the pedestal");
        }
    }

    /** As set by the LVCHA pin. */
    public PinLevels withCharacterVolts(double volts) {
        return with(borderVolts, checked("character", volts));
    }

    /** As set by the LVBK pin. */
    public PinLevels withBorderVolts(double volts) {
        return with(checked("border", volts), characterVolts);
    }

    public double syncDepthVolts() {
        return pedestalVolts - syncVolts;
    }

    private PinLevels with(double border, double character) {
        return new PinLevels(
                syncVolts,
                burstLowVolts,
                pedestalVolts,
                burstHighVolts,
                border,
                backgroundLowVolts,
                backgroundHighVolts,
                character);
    }

    /** From a little below black, where it cannot be taken for sync, to a little above white. */
    private double checked(String name, double volts) {
        double lowest = pedestalVolts - syncDepthVolts() / 4;
        double highest = pedestalVolts + 3 * syncDepthVolts();
        if (!(volts >= lowest && volts <= highest)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "a %s level of %s V is out of range; give %.2f to %.2f V",
                    name,
                    volts,
                    Math.ceil(lowest * 100) / 100,
                    Math.floor(highest * 100) / 100));
        }
        return volts;
    }
}
