package io.dotclock.cli;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.PinLevels;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a chip and set its pins. */
final class ChipOptions {
    enum Levels {
        STANDARD,
        PIN
    }

    @Option(
            names = "--chip",
            paramLabel = "NAME",
            description = "lc7471, lc74711, lc7475 or lc74730m. Default: the one made for the standard.")
    @Nullable
    ChipModel model;

    @Option(
            names = "--dot-clock",
            paramLabel = "HZ",
            description = "The chip's LC oscillator. Default: 7M, or 8M on the LC74730M.")
    private @Nullable String dotClock;

    @Option(
            names = "--levels",
            paramLabel = "WHICH",
            description = "standard (default), or pin for the datasheet's volts in .f32 files.")
    Levels levels = Levels.STANDARD;

    @Option(
            names = "--lvcha",
            paramLabel = "VOLTS",
            description = "The character level at the output pin, as LVCHA would set it.")
    private @Nullable Double characterVolts;

    @Option(
            names = "--lvbk",
            paramLabel = "VOLTS",
            description = "The border level at the output pin, as LVBK would set it.")
    private @Nullable Double borderVolts;

    @Option(
            names = "--sync-tip",
            paramLabel = "VOLTS",
            description = "The LC7471's table of levels: 1.2 (default) or 0.8.")
    private @Nullable Double syncTipVolts;

    Chip.Builder builder(Standard standard) {
        ChipModel chosen = model != null ? model : ChipModel.forStandard(standard);
        Chip.Builder builder =
                Chip.builder(chosen).palM(standard == Standard.PAL_M).levels(pinLevels(chosen));
        if (dotClock != null) {
            builder.dotClockHz(Quantities.frequencyHz("--dot-clock", dotClock, standard));
        }
        return builder;
    }

    private PinLevels pinLevels(ChipModel chosen) {
        PinLevels pin = chosen.levels();
        if (syncTipVolts != null && syncTipVolts != pin.syncVolts()) {
            if (chosen != ChipModel.LC7471 || syncTipVolts != PinLevels.LC7471_LOW_TIP.syncVolts()) {
                throw new BadInputException("--sync-tip " + syncTipVolts + ": the " + chosen + " has only "
                        + pin.syncVolts() + (chosen == ChipModel.LC7471 ? " and 0.8 V" : " V"));
            }
            pin = PinLevels.LC7471_LOW_TIP;
        }
        pin = characterVolts == null ? pin : pin.withCharacterVolts(characterVolts);
        return borderVolts == null ? pin : pin.withBorderVolts(borderVolts);
    }
}
