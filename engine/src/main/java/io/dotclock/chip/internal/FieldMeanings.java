package io.dotclock.chip.internal;

import io.dotclock.chip.Field;
import java.util.Locale;

/** Says in a few words what a field's value asks of the chip. */
final class FieldMeanings {
    private FieldMeanings() {}

    /** As in {@code PH = 3 (blue)}. The chip must already hold the value. */
    static String describe(ChipCore chip, Field field, int value) {
        if (field.name().startsWith("ADR")) {
            return String.format(
                    Locale.ROOT,
                    "%s = %03X (row %s's line ROM address)",
                    field.name(),
                    value,
                    field.name().substring(3));
        }
        String meaning = meaning(chip, field, value);
        return field.name() + " = " + value + (meaning.isEmpty() ? "" : " (" + meaning + ")");
    }

    /** Whether a 0 in this field is a choice worth stating, rather than a feature left off. */
    static boolean zeroMatters(Field field) {
        return field.name().matches("PH|HP|VP|EXT|INT|DSP ON|ADR.*");
    }

    private static String meaning(ChipCore chip, Field field, int value) {
        return switch (field.name()) {
            case "HP" -> value * chip.controls().positionStep() + " Tc";
            case "VP" -> value * chip.controls().positionStep() + " lines";
            case "HSZ1", "HSZ2", "HSZ3", "VSZ1", "VSZ2", "VSZ3" -> (value + 1) + "x";
            case "HS1", "HS2", "VS1", "VS2" -> CommandChip.SIZES[value] + "x";
            case "PH" -> chip.tint().toString();
            case "EXT", "INT" -> value == 1 ? "internal sync" : "external sync";
            case "INT/NON", "NON" -> value == 1 ? "non-interlaced" : "interlaced";
            case "2fsc/4fsc" -> value == 1 ? "4fsc" : "2fsc";
            case "LC/XTAL" -> value == 1 ? "crystal dot clock" : "LC dot clock";
            case "BCOL", "BCL" -> value == 1 ? "no colour" : "colour";
            case "CB OFF", "CB" -> chip.screen().burst() ? "burst on" : "burst off";
            case "FL1-0" -> value == 0 ? "no blinking" : 25 * value + "% visible";
            case "FL2", "BK1" -> chip.screen().blinkPeriodFields + " fields a blink";
            case "BLK" -> chip.screen().blanking().name().toLowerCase(Locale.ROOT);
            case "SN" -> value == 0 ? "no sync detection" : chip.screen().syncsToJudge() + " syncs";
            case "OSC STP" ->
                value == 0
                        ? ""
                        : chip.screen().oscillatorsStopped()
                                ? "oscillators stopped"
                                : "acts only with external sync and the display off";
            case "TST MOD" -> value == 1 ? "test mode, not modelled" : "";
            default -> "";
        };
    }
}
