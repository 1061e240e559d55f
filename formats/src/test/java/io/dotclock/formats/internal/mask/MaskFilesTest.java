package io.dotclock.formats.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.chip.LineRom;
import io.dotclock.formats.FontUse;
import io.dotclock.signal.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskFilesTest {
    @TempDir
    Path folder;

    private static List<String> litDots(Font font) {
        List<String> dots = new ArrayList<>();
        for (int i = 0; i < font.glyphs() * 216; i++) {
            if (font.lit(i / 216, i % 12, i % 216 / 12)) {
                dots.add(String.format("%02X:%d,%d", i / 216, i % 12, i % 216 / 12));
            }
        }
        return dots;
    }

    @ParameterizedTest
    @EnumSource(ChipModel.class)
    void anExportedSheetLoadsAsTheSameFont(ChipModel model) throws IOException {
        Path sheet = Files.write(folder.resolve("font.PNG"), FontSheet.toPng(Font.builtIn(model)));
        assertThat(litDots(readFont(sheet, model))).isEqualTo(litDots(Font.builtIn(model)));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_INDEXED
            })
    void aSheetMayBeEnlargedAndOfAnyColourType(int type) throws IOException {
        BufferedImage image = new BufferedImage(3 * 192, 3 * 90, type);
        // Glyph 41 hex is the second of the fifth row.
        image.setRGB(3 * (12 + 5) + 1, 3 * (72 + 7) + 1, 0xFFFFFFFF);
        image.setRGB(1, 1, 0xFF404040);
        ImageIO.write(image, "png", folder.resolve("font.png").toFile());
        assertThat(litDots(readFont(folder.resolve("font.png"), ChipModel.LC7475)))
                .containsExactly("41:5,7");
        assertThatThrownBy(() -> readFont(folder.resolve("font.png"), ChipModel.LC74730M))
                .hasMessageContaining("576 x 270", "128 x 32");
    }

    /** The font's box is 8 × 14 with 3 rows below the baseline, so in the cell the baseline is under row 12. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"LC7475|01:2,12 41:3,12 41:5,13", "LC7471|21:3,12 21:5,13 3D:2,12"})
    void bdfGlyphsSitOnTheirBaselineAtTheCodesOfTheirCharacters(ChipModel model, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("font.bdf"), """
                STARTFONT 2.1
                FONTBOUNDINGBOX 8 14 0 -3
                CHARS 2
                STARTCHAR A
                ENCODING 65
                BBX 3 2 1 -1
                BITMAP
                80
                20
                ENDCHAR
                STARTCHAR play
                ENCODING 9654
                BBX 1 1 0 0
                BITMAP
                80
                ENDCHAR
                ENDFONT
                """);
        assertThat(String.join(" ", litDots(readFont(file, model)))).isEqualTo(expected);
    }

    /** The MAX7456 datasheet: 00 is black, 10 white and x1 transparent, with the leftmost dot in the top bits. */
    @Test
    void onlyWhiteDotsOfAnMcmFileAreLit() throws IOException {
        List<String> lines = new ArrayList<>(Collections.nCopies(256 * 64, "01010101"));
        lines.set(2 * 64 + 4, "00101110");
        Path file = Files.writeString(folder.resolve("font.mcm"), "MAX7456\r\n" + String.join("\r\n \r\n", lines));
        assertThat(litDots(readFont(file, ChipModel.LC74711))).containsExactly("02:5,1", "02:7,1");
    }

    @ParameterizedTest
    @CsvSource({"rom.bin, LC7475", "rom.txt, LC7475", "rom.txt, LC7471"})
    void anyLineRomSurvivesExport(String name, ChipModel model) throws IOException {
        byte[] words = new byte[LineRom.WORDS];
        new Random(1).nextBytes(words);
        // Rows of one code each are where a character could be mistaken for a bar, a comment or a RAM cell.
        for (int first = 0; first < 144; first += 48) {
            for (int i = 0; i < 48 * 24; i++) {
                words[i] = (byte) (first + i / 24);
            }
            Path file = folder.resolve(name);
            Files.write(file, LineRomFiles.toBytes(file, LineRom.of(words), model));
            assertThat(LineRomFiles.read(file, model).toBytes()).isEqualTo(words);
        }
    }

    @Test
    void aTextLineRomMixesCellsAndHexWords() throws IOException {
        Path file = Files.writeString(folder.resolve("rom.txt"), "0x002: |A_ #| 80h, 5f # note\r\n\r\n41;42", UTF_16LE);
        assertThat(HexFormat.of()
                        .formatHex(LineRomFiles.read(file, ChipModel.LC7475).toBytes()))
                .startsWith("7f7f41807f23805f41427f");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "rom.txt; 5FF: 1 2; line 1: address 600 is past the end",
                "rom.txt; 0: 1 2~1: 3; line 2: address 001 is given twice",
                "rom.txt; 100; not a hex word from 00 to FF",
                "rom.txt; |é|; no glyph for 'é'",
                "rom.bin; short; only 5 bytes",
                "font.bdf; STARTFONT 2.1~FONTBOUNDINGBOX 16 16 0 0~ENDFONT; must fit 12 x 18",
                "font.bdf; STARTFONT 2.1; ends before ENDFONT",
                "font.mcm; MAX7456~0101; line 2: '0101' is not eight bits",
                "font.png; text; not a whole PNG",
                "font.ttf; x; .png sheet"
            })
    void aBadMaskIsRefusedWithTheCause(String name, String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content.replace('~', '\n'));
        Runnable read = name.startsWith("rom")
                ? () -> LineRomFiles.read(file, ChipModel.LC7475)
                : () -> readFont(file, ChipModel.LC7475);
        assertThatThrownBy(read::run).isInstanceOf(BadInputException.class).hasMessageContaining(name, cause);
    }

    private static Font readFont(Path path, ChipModel model) {
        return FontFiles.read(new FontRequest(path, model, FontUse.BUS, null, note -> {}));
    }
}
