package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which channel of a capture was on which pin of the chip. */
final class Wiring {
    private static final List<Pin> PINS = List.of(Pin.values());
    private static final int ABSENT = -1;

    private final String file;
    private final List<String> names;
    private final int[] channels = {ABSENT, ABSENT, ABSENT, ABSENT};

    /** {@code names} are the capture's channels in order; an empty name is one that cannot be a pin. */
    Wiring(String file, List<String> names, String choice) {
        this.file = file;
        this.names = names;
        String[] parts = choice.isBlank() ? new String[0] : choice.split(",", -1);
        for (int i = 0; i < parts.length; i++) {
            choose(i, parts[i]);
        }
        for (Pin pin : PINS) {
            if (channelOf(pin) == ABSENT) {
                channels[pin.ordinal()] = find(pin);
            }
        }
    }

    /** Negative for RST if it was not recorded. */
    int channelOf(Pin pin) {
        return channels[pin.ordinal()];
    }

    /** The pins' levels, given each channel's. */
    int levels(IntPredicate channelIsHigh) {
        int levels = 0;
        for (int pin = 0; pin < channels.length; pin++) {
            levels |= channels[pin] == ABSENT || channelIsHigh.test(channels[pin]) ? 1 << pin : 0;
        }
        return levels;
    }

    /** Whether a channel's name is one that people give to a pin. */
    static boolean namesAPin(String name) {
        return PINS.stream().anyMatch(pin -> isCalled(pin, name));
    }

    private void choose(int position, String part) {
        int equals = part.indexOf('=');
        Pin pin = equals < 0
                ? PINS.stream().skip(position).findFirst().orElse(null)
                : PINS.stream()
                        .filter(each -> isCalled(each, part.substring(0, equals)))
                        .findFirst()
                        .orElse(null);
        if (pin == null) {
            throw new BadInputException(
                    "--pins has " + TextFile.quote(part) + ", but the pins are cs, sclk, sin and rst");
        }
        String wanted = part.substring(equals + 1).strip();
        List<Integer> found = free(name -> name.equalsIgnoreCase(wanted));
        if (found.isEmpty() && wanted.matches("\\d+")) {
            found = free(name -> name.matches("\\D*" + wanted));
        }
        if (found.size() != 1) {
            throw unclear((found.isEmpty() ? "there is no free channel " : "several channels are called ")
                    + TextFile.quote(wanted));
        }
        channels[pin.ordinal()] = found.get(0);
    }

    /** A channel called just {@code CLK} goes before one called {@code SPI CLK}. */
    private int find(Pin pin) {
        List<Integer> found = free(name -> isCalled(pin, name));
        if (found.isEmpty()) {
            found = free(name -> Arrays.stream(name.split("[^A-Za-z0-9]+")).anyMatch(word -> isCalled(pin, word)));
        }
        if (found.size() > 1 || (found.isEmpty() && pin != Pin.RST)) {
            throw unclear((found.isEmpty() ? "no channel is named for " : "several channels could be ") + pin);
        }
        return found.isEmpty() ? ABSENT : found.get(0);
    }

    private static boolean isCalled(Pin pin, String name) {
        String usual = switch (pin) {
            case CS -> "n?(cs|ss)[nb]?|enable";
            case SCLK -> "sclk|sck|clk|clock";
            case SIN -> "sin|mosi|data|sdi|din";
            case RST -> "n?(rst|reset)[nb]?";
        };
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "").matches(usual);
    }

    private List<Integer> free(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty() && test.test(names.get(i)))
                .filter(i -> Arrays.stream(channels).noneMatch(taken -> taken == i))
                .boxed()
                .toList();
    }

    private BadInputException unclear(String cause) {
        String found = names.stream()
                .filter(name -> !name.isEmpty())
                .limit(64)
                .map(TextFile::quote)
                .collect(Collectors.joining(", "));
        return new BadInputException(file + ": " + cause + "; the channels are " + (found.isEmpty() ? "none" : found)
                + "; choose with --pins cs=NAME,sclk=NAME,sin=NAME");
    }
}
