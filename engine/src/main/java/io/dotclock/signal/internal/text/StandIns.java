package io.dotclock.signal.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Readable ASCII for characters that a font or a character set lacks. */
public final class StandIns {
    /** Those that Unicode does not take apart: each character is followed by its stand-in. */
    private static final Map<Integer, String> SPELLINGS = Arrays.stream(
                    """
            ŁL łl ØO øo ĐD đd ÐD ðd ĦH ħh ŦT ŧt ŊN ŋn ĿL ŀl ıi ƏE əe ßss ẞSS ÆAE æae ŒOE œoe ÞTH þth
            £GBP €EUR ¥JPY ¢c ©(C) ®(R) ×x ÷/ ⁄/ ±+/- −- ‐- µu μu ¡! ¿? „" ‚' ‹< ›> ′' ″" ´' ‘' ’' “" ”" «" »" –- —- ―- ♫♪ •*
            """.strip().split("\\s+"))
            .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

    private StandIns() {}

    /** The character without its accents, or spelt out. The result may be empty, or still not ASCII. */
    public static String of(int character) {
        String listed = SPELLINGS.get(character);
        if (listed != null) {
            return listed;
        }
        return Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .replaceAll(" ?\\p{M}", "")
                .codePoints()
                .mapToObj(part -> SPELLINGS.getOrDefault(part, Character.toString(part)))
                .collect(Collectors.joining());
    }
}
