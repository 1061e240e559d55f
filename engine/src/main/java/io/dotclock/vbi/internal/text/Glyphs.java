package io.dotclock.vbi.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Font;
import io.dotclock.chip.internal.Alphabet;
import io.dotclock.signal.internal.text.StandIns;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Latin text in the chips' 12 × 18 font, with accents put on its letters and a few more signs. Any thread may use it. */
public final class Glyphs {
    public static final int WIDTH = 12;
    public static final int HEIGHT = 20;

    /** Leaves room for an accent over a capital. */
    private static final int HEADROOM = 3;

    private static final int SMALL_LETTER_DROP = 3;
    private static final String MARKS_BELOW = "\u0323\u0326\u0327\u0328";
    private static final Font FONT = Font.builtIn(ChipModel.LC7475);
    private static final Map<Integer, int[]> DRAWN = drawn();

    /** Those that have been asked for. */
    private static final Map<Integer, int[]> MADE = Collections.synchronizedMap(new HashMap<>());

    private Glyphs() {}

    public static boolean has(int character) {
        return Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .codePoints()
                .allMatch(part -> DRAWN.containsKey(part) || (part >= ' ' && Alphabet.OF_128.spell(part) != null));
    }

    /** The dots of one row, with the leftmost lowest. A character that it lacks gets a stand-in. */
    public static int row(int character, int y, boolean italic) {
        int dots = MADE.computeIfAbsent(character, Glyphs::make)[y];
        return !italic ? dots : y < 8 ? dots << 1 & 0xFFF : y < 13 ? dots : dots >> 1;
    }

    private static int[] make(int character) {
        String text = Stream.of(Character.toString(character), StandIns.of(character), "?")
                .filter(each -> !each.isEmpty() && has(each.codePointAt(0)))
                .findFirst()
                .orElseThrow();
        int[] parts = Normalizer.normalize(Character.toString(text.codePointAt(0)), Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        int[] rows = plain(parts[0] == 'i' && parts.length > 1 && MARKS_BELOW.indexOf(parts[1]) < 0 ? 'ı' : parts[0]);
        boolean small = Character.isLowerCase(parts[0]) && "bdfhklt".indexOf(parts[0]) < 0;
        for (int part = 1; part < parts.length; part++) {
            int[] mark = Objects.requireNonNull(DRAWN.get(parts[part]));
            int top = MARKS_BELOW.indexOf(parts[part]) >= 0 ? HEIGHT - 3 : small ? SMALL_LETTER_DROP : 0;
            for (int y = 0; y < 3; y++) {
                rows[top + y] |= mark[y];
            }
        }
        return rows;
    }

    private static int[] plain(int character) {
        int[] art = DRAWN.get(character);
        int[] rows = new int[HEIGHT];
        for (int y = HEADROOM; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH && art == null; x++) {
                rows[y] |= FONT.lit(Objects.requireNonNull(Alphabet.OF_128.spell(character))[0], x, y - HEADROOM + 1)
                        ? 1 << x
                        : 0;
            }
            rows[y] |= art == null ? 0 : art[(y - HEADROOM) / 2];
        }
        return rows;
    }

    private static Map<Integer, int[]> drawn() {
        Map<Integer, int[]> drawn = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Glyphs.class.getResourceAsStream("signs.txt"))) {
            for (String band : new String(in.readAllBytes(), UTF_8).split("\\R{2}", -1)) {
                List<String[]> lines =
                        band.lines().map(line -> line.split(" +", -1)).toList();
                for (int sign = 0; lines.get(0)[0].startsWith("U+") && sign < lines.get(0).length; sign++) {
                    int column = sign;
                    drawn.put(
                            Integer.parseInt(lines.get(0)[sign].substring(2), 16),
                            lines.stream()
                                    .skip(1)
                                    .mapToInt(line -> dots(line[column]))
                                    .toArray());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return drawn;
    }

    private static int dots(String art) {
        int scale = (WIDTH - 2) / art.length();
        return IntStream.range(0, WIDTH - 2)
                .map(x -> art.charAt(x / scale) == '#' ? 2 << x : 0)
                .sum();
    }
}
