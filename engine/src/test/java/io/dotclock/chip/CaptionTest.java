package io.dotclock.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Symbol;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Scope;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CaptionTest {
    private static Generator.Builder generator(Chip chip, Caption caption) {
        return Generator.builder(chip.standard())
                .rateHz(Ratio.of(13_500_000))
                .chip(chip)
                .traffic(caption.firmware(chip, chip.standard()));
    }

    private static List<String> rows(Chip chip) {
        return IntStream.range(0, chip.model().rows())
                .mapToObj(row -> chip.text(row).stripTrailing())
                .toList();
    }

    private static String shown(Chip chip, Caption caption) {
        generator(chip, caption).build().read(new short[1]);
        return String.join("/", rows(chip)).replaceAll("/+$", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "LC7475; PLAY {play}\\nsp {REW}; PLAY ▶/sp ⏪",
                "LC7471; PLAY ▶\uFE0F\\nsp {rew}; PLAY ▶/SP ◀◀",
                "LC74730M; {rec}{pause}{stop}{eject}\\n\\n{ff}; ●⏸■⏏//▶▶",
                "LC74711; {{play}} {1} a\\\\n it’s; {play} {1} a\\n it's"
            })
    void textReachesTheScreenThroughTheBus(ChipModel model, String text, String expected) {
        assertThat(shown(Chip.of(model), Caption.of(text))).isEqualTo(expected);
    }

    @Test
    void everyPrintableAsciiCharacterAndSymbolHasAGlyphOfItsOwn() {
        Font font = Font.builtIn(ChipModel.LC7475);
        int[] codes = IntStream.concat(
                        IntStream.rangeClosed('!', '~'),
                        Arrays.stream(Symbol.values()).mapToInt(symbol -> symbol.code128))
                .toArray();
        assertThat(Arrays.stream(codes)
                        .mapToObj(code -> IntStream.range(0, 216)
                                .filter(dot -> font.lit(code, dot % 12, dot / 12))
                                .boxed()
                                .toList()))
                .doesNotHaveDuplicates()
                .doesNotContain(List.of());
        for (ChipModel model : List.of(ChipModel.LC7471, ChipModel.LC74730M)) {
            assertThat(IntStream.range(0, 64).filter(Font.builtIn(model)::isEmpty))
                    .containsExactly(0, 63);
        }
    }

    @Test
    void aCharacterThatTheFontLacksIsNamedOnce() {
        Chip chip = Chip.of(ChipModel.LC7471);
        Caption caption = Caption.of("café é # 😀");
        assertThat(shown(chip, caption)).isEqualTo("CAFE E ? ?");
        assertThat(String.join("\n", caption.warnings(chip)))
                .hasLineCount(3)
                .contains("'é' (U+00E9)", "'#' (U+0023)", "'😀' (U+1F600)");
    }

    @Test
    void fixedTextFillsAll288CellsThroughALineRomMadeForIt() {
        List<String> rows = IntStream.range(0, 12)
                .mapToObj(row -> (char) ('A' + row) + "0123456789abcdefghijklm")
                .toList();
        Caption caption = Caption.of(String.join("\r\n", rows));
        Chip plain = Chip.of(ChipModel.LC74711);
        assertThatThrownBy(() -> caption.firmware(plain, Standard.NTSC)).hasMessageContaining("176 RAM cells");
        Chip chip = Chip.builder(ChipModel.LC74711)
                .lineRom(caption.lineRomNeeded(plain, Standard.NTSC).orElseThrow())
                .build();
        assertThat(shown(chip, caption)).isEqualTo(String.join("/", rows));
    }

    @ParameterizedTest
    @EnumSource(names = {"LC7475", "LC74730M"})
    void clockDateAndCounterTickWithSignalTime(ChipModel model) {
        Chip chip = Chip.of(model);
        Generator generator = generator(
                        chip,
                        Caption.of("{date} {clock}\n{counter}").clockStart(LocalDateTime.of(1999, 12, 31, 23, 59, 59)))
                .build();
        generator.read(new short[13_400_000]);
        assertThat(rows(chip)).startsWith("DEC 31 1999 23:59:59", "0:00:00");
        generator.read(new short[400_000]);
        assertThat(rows(chip)).startsWith("JAN 01 2000 00:00:00", "0:00:01");
        generator.seek(13_500_000L * 4000 + 500_000);
        generator.read(new short[1]);
        assertThat(rows(chip)).startsWith("JAN 01 2000 01:06:39", "1:06:40");
    }

    @Test
    void onlyMarkedTextBlinks() {
        Chip chip = Chip.of(ChipModel.LC74711);
        shown(chip, Caption.of("A{blink}B{/blink}C"));
        assertThat(IntStream.range(0, 3)
                        .mapToObj(column -> ChipCore.of(chip).screen().marked(0, column)))
                .containsExactly(false, true, false);
        assertThat(List.of(
                        ChipCore.of(chip).screen().blinkedOff(31),
                        ChipCore.of(chip).screen().blinkedOff(32)))
                .containsExactly(false, true);
    }

    /** The safe area is the middle 80% of the picture: in PAL 15.7 to 57.3 µs and lines 52 to 282. */
    @ParameterizedTest
    @CsvSource({"START, 1, 15.7, 52", "CENTRE, 2, 29.6, 149", "END, 1, 50.4, 264", "END, 4, 29.9, 210"})
    void textLiesAtTheChosenPlaceInTheSafeArea(Caption.Align align, int size, double leftUs, int topLine) {
        Scope scope = Scope.of(generator(
                        Chip.of(ChipModel.LC7475),
                        Caption.of("████").align(align, align).size(size).background(Background.GREY))
                .fields(1)
                .build());
        int[] lit = IntStream.range(1, 312)
                .filter(line -> scope.max(64.0 * (line - 1), 64.0 * line) > 500)
                .toArray();
        assertThat(lit).hasSize(18 * size);
        assertThat(lit[0]).isCloseTo(topLine, within(3));
        assertThat(lit[0]).isBetween(52, 282 - 18 * size);
        double left = scope.crossing(414, 64.0 * lit[0], 64.0 * lit[0] + 64) - 64.0 * lit[0];
        assertThat(left).isCloseTo(leftUs, within(0.6)).isBetween(15.69, 57.31 - size * 48 / 7.0);
    }

    @Test
    void whatAChipCannotShowIsRefusedWithTheLimit() {
        Chip small = Chip.of(ChipModel.LC74730M);
        assertThatThrownBy(() -> shown(small, Caption.of("A".repeat(25))))
                .hasMessageContaining("25 characters wide", "24 by 10");
        assertThatThrownBy(() -> shown(small, Caption.of("A").size(4))).hasMessageContaining("sizes 1 to 3");
        assertThatThrownBy(() -> shown(small, Caption.of("A").background(Background.GREEN)))
                .hasMessageContaining("cyan, blue, red, yellow");
        assertThatThrownBy(() -> shown(small, Caption.of("{paly}"))).hasMessageContaining("{paly}", "play");
    }

    @ParameterizedTest
    @EnumSource(ChipModel.class)
    void aRowThatIsTooLongCrawlsThroughTheBusAndOneThatFitsStandsStill(ChipModel model) {
        String news = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG";
        Chip chip = Chip.of(model);
        Generator generator = generator(
                        chip,
                        Caption.of("1:{crawl}" + news + "{/crawl}\n{title}").title("SHORT"))
                .build();
        generator.read(new short[1]);
        int window = rows(chip).get(0).strip().length() - 2;
        assertThat(rows(chip).get(0).strip()).isEqualTo("1:" + news.substring(0, window));
        // After a rest of 1.6 s it moves five cells a second.
        generator.seek(13_500_000L * 37 / 10);
        generator.read(new short[1]);
        assertThat(rows(chip).get(0).strip()).startsWith("1:BROWN FOX JUMP");
        assertThat(rows(chip).get(1).strip()).isEqualTo("SHORT");
    }
}
