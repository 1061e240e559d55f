package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class FontOptionsTest extends CommandTest {
    @Test
    void theSheetOfA128GlyphChipServesTheLc7471() throws IOException {
        succeed("export font --chip lc74711 -o @font.png");
        succeed("generate --chip lc7471 --text Hi{play} --fields 1 -o @a.s16");
        succeed("generate --chip lc7471 --text Hi{play} --fields 1 -o @b.s16 --font @font.png");
        assertSameBytes("a.s16", "b.s16");
        succeed("generate --chip lc7471 --text Hi{play} --fields 1 -o @c.s16 --font @font.png --font-order chip");
        assertThat(bytes("c.s16")).isNotEqualTo(bytes("a.s16"));
    }

    @Test
    void busTrafficIsToldOfAFontInAnotherOrder() throws IOException {
        succeed("export font --chip lc74711 -o @font.png");
        Files.writeString(folder.resolve("a.bus"), "0000 0021\n");
        assertThat(run("generate --chip lc7471 --bus @a.bus --font @font.png --fields 1 -o @a.s16")
                        .err())
                .contains("--font-order ascii");
    }

    @Test
    void anOrderNeedsAFontAndAKnownName() {
        assertRefused("export font --font-order from-space -o @font.png", "give --font too");
        assertRefused("export font --font-order ebcdic -o @font.png", "max7456");
    }
}
