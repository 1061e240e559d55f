package io.dotclock.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The names of languages. */
public final class Languages {
    /** The languages with a second code in ISO 639-2, each followed by the one that Java knows. */
    private static final String SECOND_CODES =
            "alb sqi arm hye baq eus bur mya chi zho cze ces dut nld fre fra geo kat ger deu gre ell ice isl mac mkd mao mri may msa per fas rum ron slo slk tib bod wel cym";

    private Languages() {}

    /** Each is a code of ISO 639, or an English name. */
    public static boolean same(String one, String other) {
        return code(one).equals(code(other));
    }

    private static String code(String language) {
        String given = language.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
        List<String> pairs = Tokens.split(SECOND_CODES);
        int place = pairs.indexOf(given);
        return place >= 0
                ? pairs.get(place | 1)
                : Arrays.stream(Locale.getISOLanguages())
                        .map(Locale::forLanguageTag)
                        .filter(known -> known.getLanguage().equals(given)
                                || known.getDisplayLanguage(Locale.ENGLISH).equalsIgnoreCase(given))
                        .map(Locale::getISO3Language)
                        .findFirst()
                        .orElse(given);
    }
}
