package io.dotclock.vbi.internal.teletext;

import io.dotclock.signal.internal.text.StandIns;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;

/** The Latin character sets: the seven national subsets of level 1, and the accents and signs that packet 26 adds. */
public final class Latin {
    /** By C12 to C14 as they are sent, with C12 lowest. */
    public static final int ENGLISH = 0;

    public static final int FRENCH = 1;
    public static final int SWEDISH = 2;
    static final int CZECH = 3;
    public static final int GERMAN = 4;
    public static final int ITALIAN = 6;
    static final int SUBSETS = 7;

    private static final String REPLACED = "#$@[\\]^_`{|}~";
    private static final List<String> NATIONAL = List.of(
            "£$@←½→↑#—¼‖¾÷",
            "éïàëêùî#èâôûç",
            "#¤ÉÄÖÅÜ_éäöåü",
            "#ůčťžýířéáěúš",
            "#$§ÄÖÜ^_°äöüß",
            "ç$¡áéíóú¿üñèà",
            "£$é°ç→↑#ùàòèì");

    /** G2, from 20 hex. */
    private static final String SIGNS =
            " ¡¢£$¥#§¤‘“«←↑→↓°±²³×µ¶·÷’”»¼½¾¿" + " ".repeat(16) + "―¹®©™♪€‰α   ⅛⅜⅝⅞ΩÆĐªĦ ĲĿŁØŒºÞŦŊŉĸæđðħıĳŀłøœßþŧŋ■";

    /** By the mode, from 11 hex. */
    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0323\u030A\u0327\u0332\u030B\u0328\u030C";

    private static final int SIGN_MODE = 0x0F;
    private static final int LETTER_MODE = 0x10;
    private static final int MODE_BITS = 5;

    private Latin() {}

    /** For a code from 20 to 7F hex. */
    static int character(int code, int subset) {
        int place = REPLACED.indexOf(code);
        return code == 0x7F
                ? '■'
                : place < 0 ? code : NATIONAL.get(subset % SUBSETS).charAt(place);
    }

    /** −1 if the subset lacks it. */
    static int code(int character, int subset) {
        int place = NATIONAL.get(subset % SUBSETS).indexOf(character);
        return place >= 0
                ? REPLACED.charAt(place)
                : character >= ' ' && character < 0x7F && REPLACED.indexOf(character) < 0 ? character : -1;
    }

    /** The same, or else that of a stand-in. */
    public static int nearestCode(int character, int subset) {
        return IntStream.concat(
                        IntStream.of(character),
                        StandIns.of(character)
                                .replaceAll("[\\[{]", "(")
                                .replaceAll("[]}]", ")")
                                .replace('♪', '#')
                                .codePoints())
                .map(each -> code(each, subset))
                .filter(code -> code >= 0)
                .findFirst()
                .orElse('?');
    }

    /** Whether a decoder of level 1.5 can show it. */
    public static boolean has(int character) {
        return code(character, ENGLISH) >= 0 || enhancement(character) >= 0;
    }

    /** The mode of a triplet, and above that its data; −1 if none gives the character. */
    static int enhancement(int character) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -2;
        return SIGNS.indexOf(character) > 0
                ? SIGN_MODE | (' ' + SIGNS.indexOf(character)) << MODE_BITS
                : parts.charAt(0) > ' ' && parts.charAt(0) < 0x7F && (parts.length() == 1 || accent >= 0)
                        ? (LETTER_MODE + Math.max(0, accent + 1)) | parts.charAt(0) << MODE_BITS
                        : -1;
    }

    /** The other way round; −1 for a mode that gives no character. */
    static int enhanced(int modeAndData) {
        int mode = modeAndData & 0x1F;
        int data = modeAndData >> MODE_BITS;
        return data < ' ' || mode < SIGN_MODE
                ? -1
                : mode == SIGN_MODE
                        ? SIGNS.charAt(data - ' ')
                        : mode == LETTER_MODE || data == 0x7F
                                ? data == '*' ? '@' : data == 0x7F ? '■' : data
                                : Normalizer.normalize(
                                                Character.toString(data) + ACCENTS.charAt(mode - LETTER_MODE - 1),
                                                Normalizer.Form.NFC)
                                        .codePointAt(0);
    }
}
