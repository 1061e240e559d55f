package io.dotclock.cli;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.PinLevels;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.mask.FontUse;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a chip, set its pins and give it something to show. */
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

    @Mixin
    TextOptions text = new TextOptions();

    @Option(
            names = "--bus",
            paramLabel = "FILE",
            description = "Bus traffic to play: a script, or a .vcd, .sr or .csv capture.")
    @Nullable
    Path bus;

    @Option(
            names = "--control",
            paramLabel = "FROM",
            description = "Take script lines and 'text ...' while running, from - or tcp:PORT.")
    @Nullable
    String control;

    @Mixin
    PinOptions pins = new PinOptions();

    @Mixin
    MaskOptions masks = new MaskOptions();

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

    /** Whether a chip is wanted even where there is a picture. */
    boolean given() {
        return model != null || text.given() || bus != null || control != null || levels == Levels.PIN;
    }

    /** Without a bus file, even an empty caption is needed to set the chip up. */
    boolean hasCaption() {
        return text.given() || bus == null;
    }

    List<Path> files() {
        return Stream.concat(
                        Stream.of(bus, text.textFile, "-".equals(control) ? Inputs.fileOf(Path.of("-")) : null)
                                .filter(Objects::nonNull),
                        masks.files().stream())
                .toList();
    }

    Chip.Builder builder(Standard standard, Messages messages) {
        ChipModel chosen = model != null ? model : ChipModel.forStandard(standard);
        Chip.Builder builder = masks.builder(chosen, fontUse(), messages::say)
                .palM(standard == Standard.PAL_M)
                .levels(pinLevels(chosen));
        if (dotClock != null) {
            builder.dotClockHz(Quantities.frequencyHz("--dot-clock", dotClock, standard));
        }
        return builder;
    }

    private FontUse fontUse() {
        if (bus == null && control == null) {
            return FontUse.TEXT;
        }
        return hasCaption() ? FontUse.TEXT_AND_BUS : FontUse.BUS;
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
