package io.dotclock.formats.internal.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.formats.FontOrder;
import io.dotclock.formats.FontUse;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Fonts laid out as other programs do. Their letters are the 8 × 8 design, which orders are not recognised by. */
class ForeignFontsTest {
    private static final Font SMALL = Font.builtIn(ChipModel.LC74730M);
    private static final String TEXT = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789:-./";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private static Glyph letter(int character) {
        return Glyph.of(SMALL, character - ' ');
    }

    private static Glyph icon(int seed) {
        Random random = new Random(seed * 7919L);
        long dots = random.nextLong();
        return Glyph.of(8, 8, (x, y) -> (dots >> (8 * y + x) & 1) != 0);
    }

    /** ASCII capitals, digits and common signs, and an icon everywhere else. */
    private static Glyph flightController(int place) {
        return place == ' ' ? Glyph.EMPTY : TEXT.indexOf(place) >= 0 ? letter(place) : icon(place);
    }

    /** From the MAX7456 datasheet's map of the character memory. */
    private static Glyph factory(int place) {
        if (place >= 0x01 && place <= 0x0A) {
            return letter('0' + place % 10);
        }
        if (place >= 0x0B && place <= 0x3E) {
            return letter('A' + (place - 0x0B) % 26);
        }
        return switch (place) {
            case 0x00 -> Glyph.EMPTY;
            case 0x41 -> letter('.');
            case 0x44 -> letter(':');
            case 0x47 -> letter('/');
            case 0x49 -> letter('-');
            default -> icon(place);
        };
    }

    /** The dots within their box, wherever that is in the cell. */
    private static String art(Glyph glyph) {
        StringBuilder art = new StringBuilder();
        for (int y = glyph.top; y < glyph.bottom; y++) {
            for (int x = glyph.left; x < glyph.right; x++) {
                art.append(glyph.lit(x, y) ? '#' : '.');
            }
            art.append('/');
        }
        return art.toString();
    }

    private static String art(Font font, int code) {
        return art(Glyph.of(font, code));
    }

    private static void assertShowsText(Font font) {
        int first = font.glyphs() == 128 ? 0 : ' ';
        TEXT.chars().forEach(c -> assertThat(art(font, c - first)).as("%c", c).isEqualTo(art(letter(c))));
        assertThat(art(font, ' ' - first)).isEmpty();
        assertThat(art(font, font.glyphs() - 1)).isEmpty();
    }

    private Font read(Path file, ChipModel model, FontUse use, FontOrder order) {
        return FontFiles.read(new FontRequest(
                file, model, use, order, notice -> notes.add(notice.message(setting -> "--font-order"))));
    }

    private Path mcm(IntFunction<Glyph> glyphs) throws IOException {
        StringBuilder text = new StringBuilder("MAX7456");
        for (int place = 0; place < 256; place++) {
            Glyph glyph = glyphs.apply(place);
            for (int dot = 0; dot < 256; dot++) {
                text.append(dot % 4 == 0 ? "\r\n" : "").append(glyph.lit(dot % 12 - 2, dot / 12 - 5) ? "10" : "01");
            }
        }
        return Files.writeString(folder.resolve("font.mcm"), text);
    }

    private Path sheet(int rows, int cellHeight, int zoom, int type, int ink, int ground, IntFunction<Glyph> glyphs)
            throws IOException {
        BufferedImage image = new BufferedImage(128 * zoom, rows * cellHeight * zoom, type);
        List<Glyph> all = IntStream.range(0, 256).mapToObj(glyphs).toList();
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            int x = i % image.getWidth() / zoom;
            int y = i / image.getWidth() / zoom;
            boolean lit = all.get(y / cellHeight * 16 + x / 8).lit(x % 8, y % cellHeight);
            image.setRGB(i % image.getWidth(), i / image.getWidth(), lit ? ink : ground);
        }
        Path file = folder.resolve("font.png");
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    private Path sheet(int rows, IntFunction<Glyph> glyphs) throws IOException {
        return sheet(rows, 8, 1, BufferedImage.TYPE_INT_RGB, -1, 0, glyphs);
    }

    private Path bdf(String header, String... glyphs) throws IOException {
        StringBuilder text = new StringBuilder("STARTFONT 2.1~" + header + "~");
        for (String glyph : glyphs) {
            text.append("STARTCHAR x~ENCODING ").append(glyph).append("~ENDCHAR~");
        }
        return Files.writeString(folder.resolve("font.bdf"), (text + "ENDFONT~").replace('~', '\n'));
    }

    @ParameterizedTest
    @EnumSource(ChipModel.class)
    void mcmFontsShowTheirTextOnEveryChip(ChipModel model) throws IOException {
        assertShowsText(read(mcm(ForeignFontsTest::flightController), model, FontUse.TEXT, null));
        assertShowsText(read(mcm(ForeignFontsTest::factory), model, FontUse.TEXT, null));
        assertThat(notes).noneMatch(note -> note.contains("cannot be told"));
    }

    @Test
    void iconsGiveWayToCapitalsAndToBuiltInSignsAndSymbols() throws IOException {
        Font font = read(mcm(ForeignFontsTest::flightController), ChipModel.LC7475, FontUse.TEXT, null);
        assertThat(art(font, 'e')).isEqualTo(art(letter('E')));
        for (int code : new int[] {0x01, '?', '$', '"', '{'}) {
            assertThat(art(font, code)).isEqualTo(art(Font.builtIn(ChipModel.LC7475), code));
        }
        assertThat(notes).singleElement().asString().contains("no small letters");
    }

    @Test
    void realSmallLettersAreKept() throws IOException {
        Font large = Font.builtIn(ChipModel.LC7475);
        Path file = mcm(place -> place >= 'a' && place <= 'z'
                ? new Glyph(-2, -5, 12, 18, (x, y) -> large.lit(place, x + 2, y + 5))
                : flightController(place));
        assertThat(art(read(file, ChipModel.LC7475, FontUse.TEXT, null), 'e')).isEqualTo(art(large, 'e'));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"LC7471", "LC7475"})
    void busTrafficFindsEachGlyphAtItsPlaceInTheFile(ChipModel model) throws IOException {
        Path file = mcm(ForeignFontsTest::factory);
        Font font = read(file, model, FontUse.BUS, null);
        for (int code = 0; code < model.glyphs() - 1; code++) {
            assertThat(art(font, code)).isEqualTo(art(factory(code)));
        }
        int filler = model.glyphs() - 1;
        assertThat(art(font, filler)).isEmpty();
        assertThat(notes).singleElement().asString().contains("--font-order max7456");
        assertThat(art(read(file, model, FontUse.BUS, FontOrder.CHIP), filler)).isEqualTo(art(factory(filler)));
        assertShowsText(read(file, model, FontUse.BUS, FontOrder.MAX7456));
    }

    @ParameterizedTest
    @EnumSource(FontUse.class)
    void aSheetMadeForTheChipKeepsItsOwnGlyphs(FontUse use) throws IOException {
        IntFunction<Glyph> glyphs = code -> flightController(code + ' ');
        Font font = read(sheet(4, glyphs), ChipModel.LC74730M, use, null);
        for (int code = 0; code < 64; code++) {
            assertThat(art(font, code)).isEqualTo(code == 63 && use == FontUse.TEXT ? "" : art(glyphs.apply(code)));
        }
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "8, 1, 10, FFFFFFFF, FF000000",
        "8, 2, 10, FF909090, FF000000",
        "8, 1, 2, FF00FF00, 00FFFFFF",
        "12, 1, 2, FF000000, 00000000",
        "16, 1, 1, FF000000, FFFFFFFF",
        "14, 3, 1, FFFFFFFF, FFFF00FF"
    })
    void aSheetOf16By16IsACodePage(int cellHeight, int zoom, int type, String ink, String ground) throws IOException {
        Path file = sheet(
                16,
                cellHeight,
                zoom,
                type,
                Integer.parseUnsignedInt(ink, 16),
                Integer.parseUnsignedInt(ground, 16),
                ForeignFontsTest::flightController);
        for (ChipModel model : ChipModel.values()) {
            assertShowsText(read(file, model, FontUse.TEXT, null));
        }
    }

    @Test
    void aCodePageMayRunDownTheColumnsOrStartAtTheSpace() throws IOException {
        ChipModel model = ChipModel.LC7475;
        assertShowsText(read(sheet(16, at -> flightController(at % 16 * 16 + at / 16)), model, FontUse.TEXT, null));
        assertShowsText(read(sheet(16, at -> flightController(at + ' ')), model, FontUse.TEXT, null));
    }

    @Test
    void anOrderThatCannotBeToldIsAskedFor() throws IOException {
        Path file = mcm(ForeignFontsTest::icon);
        read(file, ChipModel.LC7471, FontUse.TEXT, null);
        assertThat(notes).singleElement().asString().contains("cannot be told", "--font-order", "max7456");
        assertThat(art(read(file, ChipModel.LC7471, FontUse.TEXT, FontOrder.MAX7456), 0x21))
                .isEqualTo(art(icon(0x0B)));
        assertThat(notes).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(ChipModel.class)
    void bdfGlyphsThatAreNotUsedNeedNotFit(ChipModel model) throws IOException {
        Path file = bdf(
                "FONTBOUNDINGBOX 32 30 -4 -8~STARTPROPERTIES 1~FONTBOUNDINGBOX \"32 30 -4 -8\"~ENDPROPERTIES",
                "76~BBX 3 3 0 0~BITMAP~80~80~E0",
                "44~BBX 1 2 0 -1~BITMAP~80~80",
                "8756~BBX 32 1 -4 21~BITMAP~FFFFFFFF");
        Font font = read(file, model, FontUse.TEXT, null);
        int first = model.glyphs() == 128 ? 0 : ' ';
        assertThat(art(font, 'L' - first)).isEqualTo("#../#../###/");
        assertThat(Glyph.of(font, ',' - first).bottom).isEqualTo(Glyph.of(font, 'L' - first).bottom + 1);
        assertThat(notes).isEmpty();
    }

    @Test
    void aGlyphThatIsTooLargeKeepsItsStrokesAndGaps() throws IOException {
        String stem = "~8000".repeat(5);
        Path file = bdf("FONTBOUNDINGBOX 16 13 0 0", "69~BBX 12 13 0 0~BITMAP~FFF0" + stem + "~FFF0" + stem + "~FFF0");
        assertThat(art(read(file, ChipModel.LC74730M, FontUse.TEXT, null), 'E' - ' '))
                .isEqualTo("#######/#....../#....../#######/#....../#....../#######/");
        assertThat(notes).singleElement().asString().contains("reduced");

        Path huge = bdf("FONTBOUNDINGBOX 8 40 0 0", "73~BITMAP" + "~80".repeat(40));
        assertThatThrownBy(() -> read(huge, ChipModel.LC74730M, FontUse.TEXT, null))
                .hasMessageContaining("8 x 40", "must fit 8 x 8");
    }

    @Test
    void aGlyphOfATextFontIsNotTakenForThePlaySymbol() throws IOException {
        Path file = bdf("FONTBOUNDINGBOX 2 1 0 0", "93~BITMAP~C0", "97~BITMAP~80", "65~BITMAP~80");
        assertThat(art(read(file, ChipModel.LC74730M, FontUse.TEXT, null), 0x3D))
                .isEqualTo(art(SMALL, 0x3D));
        assertThat(art(read(file, ChipModel.LC74730M, FontUse.BUS, null), 0x3D)).isEqualTo("##/");

        Path latin = bdf("FONTBOUNDINGBOX 2 1 0 0", "1~BITMAP~C0", "233~BITMAP~80", "65~BITMAP~80");
        assertThat(art(read(latin, ChipModel.LC7475, FontUse.TEXT, null), 1))
                .isEqualTo(art(Font.builtIn(ChipModel.LC7475), 1));
        assertThat(art(read(latin, ChipModel.LC7475, FontUse.BUS, null), 1)).isEqualTo("##/");
    }
}
