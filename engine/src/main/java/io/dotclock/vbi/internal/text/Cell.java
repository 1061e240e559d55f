package io.dotclock.vbi.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One place of a page or a caption.
 *
 * @param character a code point; for a mosaic, its six blocks from the top left as bits
 * @param background null where the picture shows through
 */
public record Cell(int character, Colour colour, @Nullable Colour background, Style style, Part part) {
    public static final Cell EMPTY = new Cell(' ', Colour.WHITE, null, Style.UPRIGHT, Part.WHOLE);

    private static final int SEXTANTS = 0x1FB00;
    private static final int LEFT_HALF = 0b010101;
    private static final int RIGHT_HALF = 0b101010;

    public enum Style {
        UPRIGHT,
        ITALIC,
        MOSAIC,
        SEPARATED_MOSAIC
    }

    /** Of a character, which may be of double height. */
    public enum Part {
        WHOLE,
        TOP,
        BOTTOM
    }

    public static Cell of(int character, Colour colour, boolean italic) {
        return new Cell(character, colour, Colour.BLACK, italic ? Style.ITALIC : Style.UPRIGHT, Part.WHOLE);
    }

    /** Mosaics become Unicode's blocks, and a character of double height stands in its upper cell. */
    static String textOf(List<Cell> cells) {
        return cells.stream().map(cell -> Character.toString(cell.codePoint())).collect(Collectors.joining());
    }

    boolean isMosaic() {
        return style == Style.MOSAIC || style == Style.SEPARATED_MOSAIC;
    }

    /** Unicode's sextants leave out the four that it had before. */
    private int codePoint() {
        return part == Part.BOTTOM
                ? ' '
                : !isMosaic()
                        ? character
                        : switch (character) {
                            case 0 -> ' ';
                            case LEFT_HALF -> '▌';
                            case RIGHT_HALF -> '▐';
                            case LEFT_HALF + RIGHT_HALF -> '█';
                            default -> SEXTANTS + character - 1 - character / LEFT_HALF;
                        };
    }
}
