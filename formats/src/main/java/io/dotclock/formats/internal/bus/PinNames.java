package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names that people give to the chip's pins. */
final class PinNames {
    private static final Pattern CS = Pattern.compile("n?(cs|ss)[nb]?|enable");
    private static final Pattern SCLK = Pattern.compile("sclk|sck|clk|clock");
    private static final Pattern SIN = Pattern.compile("sin|mosi|data|sdi|din");
    private static final Pattern RST = Pattern.compile("n?(rst|reset)[nb]?");

    /** Nearly every design has these for purposes of its own. */
    private static final Pattern COMMON = Pattern.compile("enable|clk|clock|data|din");

    private static final Pattern BUS = Pattern.compile("spi\\d*|osd|ser|serial");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]+");

    private PinNames() {}

    static boolean isAnyPin(String name) {
        return Arrays.stream(Pin.values()).anyMatch(pin -> is(pin, name));
    }

    /** As {@code /CS} or {@code cs_n} is. */
    static boolean is(Pin pin, String name) {
        return usual(pin).matcher(String.join("", words(name))).matches();
    }

    /** As {@code SPI CLK} does. */
    static boolean mentions(Pin pin, String name) {
        return Arrays.stream(words(name)).anyMatch(usual(pin).asMatchPredicate());
    }

    /** Whether the name belongs to a serial bus, as {@code sclk} and {@code spi_clk} do and {@code clk} does not. */
    static boolean isSerial(String name) {
        return Arrays.stream(words(name)).anyMatch(BUS.asMatchPredicate())
                || Arrays.stream(words(name)).noneMatch(COMMON.asMatchPredicate());
    }

    private static String[] words(String name) {
        return PUNCTUATION.split(name.toLowerCase(Locale.ROOT));
    }

    private static Pattern usual(Pin pin) {
        return switch (pin) {
            case CS -> CS;
            case SCLK -> SCLK;
            case SIN -> SIN;
            case RST -> RST;
        };
    }
}
