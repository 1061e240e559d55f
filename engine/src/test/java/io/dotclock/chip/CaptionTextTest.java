package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Screen;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Captions in other languages, other fonts and other time zones. */
class CaptionTextTest {
    private static final int RATE_HZ = 13_500_000;

    private static Generator show(Chip chip, Caption caption) {
        Generator generator = Generator.builder(chip.standard())
                .rateHz(Ratio.of(RATE_HZ))
                .chip(chip)
                .traffic(caption.firmware(chip, chip.standard()))
                .build();
        generator.read(new short[1]);
        return generator;
    }

    @ParameterizedTest
    @CsvSource({
        "LC7475, Łódź Straße Ærø £5, Lodz Strasse AEro GBP5",
        "LC74730M, Łódź Straße Ærø £5, LODZ STRASSE AERO GBP5",
        "LC74711, œ Þ ǿ ½ ﬁ € 한, oe TH o 1/2 fi EUR ?"
    })
    void lettersThatTheFontLacksAreSpeltOut(ChipModel model, String text, String expected) {
        Chip chip = Chip.of(model);
        show(chip, Caption.of(text));
        assertThat(chip.text(0).strip()).isEqualTo(expected);
    }

    @Test
    void aStandInIsNamed() {
        assertThat(Caption.of("ß").warnings(Chip.of(ChipModel.LC7475)))
                .singleElement()
                .asString()
                .contains("'ß' (U+00DF); 'ss' stands in");
    }

    @Test
    void capitalsDoForMissingSmallLetters() {
        Chip chip = Chip.builder(ChipModel.LC7475)
                .font(Font.of(ChipModel.LC7475, (code, x, y) -> code > ' ' && code <= 'Z'))
                .build();
        show(chip, Caption.of("Hellø"));
        assertThat(chip.text(0).strip()).isEqualTo("HELLO");
    }

    @ParameterizedTest
    @EnumSource(ChipModel.class)
    void emptyCellsAreEmptyThoughTheHighestCodeHasAGlyph(ChipModel model) {
        Font font = Font.of(model, (code, x, y) -> model.character(code) != ' ');
        for (int rows : new int[] {1, 10}) {
            Caption caption = Caption.of("A B\n".repeat(rows));
            Chip.Builder builder = Chip.builder(model).font(font);
            caption.lineRomNeeded(builder.build(), model.standard()).ifPresent(builder::lineRom);
            Chip chip = builder.build();
            show(chip, caption);
            int drawn = 0;
            for (int cell = 0; cell < model.rows() * ChipModel.COLUMNS; cell++) {
                int code = ChipCore.of(chip).screen().code(cell / ChipModel.COLUMNS, cell % ChipModel.COLUMNS);
                drawn += code == Screen.TRANSPARENT || font.isEmpty(code) ? 0 : 1;
            }
            assertThat(drawn).isEqualTo(2 * rows);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-28T00:59:30Z[Europe/London], MAR 28 2027 00:59:59, MAR 28 2027 02:00:00",
        "2027-10-31T01:59:30+01:00[Europe/London], OCT 31 2027 01:59:59, OCT 31 2027 01:00:00",
        "2027-10-31T01:59:30Z[Europe/London], OCT 31 2027 01:59:59, OCT 31 2027 02:00:00",
        "2018-02-17T23:59:30-02:00[America/Sao_Paulo], FEB 17 2018 23:59:59, FEB 17 2018 23:00:00"
    })
    void theClockFollowsItsZone(ZonedDateTime start, String before, String after) {
        Chip chip = Chip.of(ChipModel.LC7475);
        Generator generator = show(chip, Caption.of("{date} {clock}").clockStart(start));
        for (int second = 29; second <= 30; second++) {
            generator.seek((long) RATE_HZ * second + RATE_HZ / 2);
            generator.read(new short[1]);
            assertThat(chip.text(0).strip()).isEqualTo(second == 29 ? before : after);
        }
    }
}
