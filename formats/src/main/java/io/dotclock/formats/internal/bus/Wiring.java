package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Pin;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.bus.Net.Name;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which channel of a capture was on which pin of the chip. */
final class Wiring {
    /** An analyser's probes were put on the chip; a simulation holds every net of a design, and most are not its pins. */
    enum Origin {
        ANALYSER,
        SIMULATION
    }

    /** A channel, under the name by which it was found. */
    private record Match(int channel, Name name) {}

    /** A net that was passed over as a port's copy of the one that was taken. */
    private record Copy(Pin pin, Match taken, Match other) {}

    private static final List<Pin> PINS = List.of(Pin.values());
    private static final int ABSENT = -1;
    private static final int MAX_LISTED = 64;
    private static final int MAX_RESETS_LISTED = 3;
    private static final int MAX_NAME_LENGTH = 200;

    private final String file;
    private final List<Net> channels;
    private final int[] bound = {ABSENT, ABSENT, ABSENT, ABSENT};
    private final List<Copy> copies = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean resetDeclined;

    /** The name of a channel that was taken for RST unasked, until it has hidden a bit. */
    private String guessedReset = "";

    private int lastLevels = Pin.ALL_HIGH;

    /** {@code choice} is as the user writes it, such as {@code cs=D0,sclk=D1,sin=D2}. */
    Wiring(String file, List<Net> channels, Origin origin, String choice) {
        this.file = file;
        this.channels = channels;
        String[] parts = choice.isBlank() ? new String[0] : choice.split(",", -1);
        for (int i = 0; i < parts.length; i++) {
            choose(i, parts[i]);
        }
        for (Pin pin : List.of(Pin.CS, Pin.SCLK, Pin.SIN)) {
            if (channelOf(pin) == ABSENT) {
                find(pin, origin);
            }
        }
        if (channelOf(Pin.RST) == ABSENT && !resetDeclined) {
            findReset(origin);
        }
    }

    /** Negative for RST if it is not connected. */
    int channelOf(Pin pin) {
        return bound[pin.ordinal()];
    }

    /** The pins' levels at the next moment, given each channel's. */
    int levels(IntPredicate channelIsHigh) {
        int levels = 0;
        for (int pin = 0; pin < bound.length; pin++) {
            levels |= bound[pin] == ABSENT || channelIsHigh.test(bound[pin]) ? 1 << pin : 0;
        }
        if (clocksIn(lastLevels, levels)) {
            checkGuesses(levels, channelIsHigh);
        }
        lastLevels = levels;
        return levels;
    }

    /** Whether SCLK rose with CS low. */
    static boolean clocksIn(int before, int after) {
        return (after & ~before & Pin.SCLK.mask()) != 0 && (before & after & Pin.CS.mask()) == 0;
    }

    /** The choices made for the user that may be wrong, as far as the capture has been read. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    private void checkGuesses(int levels, IntPredicate channelIsHigh) {
        if (!guessedReset.isEmpty() && (levels & Pin.RST.mask()) == 0) {
            notes.add(guessedReset + " was taken for RST, and the chip ignored the bits sent while it was low;"
                    + " if it is not the chip's reset, add rst=none to " + Setting.PINS.mention());
            guessedReset = "";
        }
        for (int i = 0; i < copies.size(); i++) {
            Copy copy = copies.get(i);
            if (channelIsHigh.test(copy.taken.channel) != channelIsHigh.test(copy.other.channel)) {
                notes.add(quote(copy.taken) + " was taken for " + copy.pin + ", but " + quote(copy.other)
                        + " differs from it; choose with " + Setting.PINS.mention() + " " + option(copy.pin)
                        + "=SCOPE.NAME");
                copies.removeIf(each -> each.pin == copy.pin);
                i = -1;
            }
        }
    }

    private void choose(int position, String part) {
        int equals = part.indexOf('=');
        Pin pin = equals < 0
                ? PINS.stream().skip(position).findFirst().orElse(null)
                : PINS.stream()
                        .filter(each -> PinNames.is(each, part.substring(0, equals)))
                        .findFirst()
                        .orElse(null);
        if (pin == null) {
            throw new BadInputException(Setting.PINS.mention() + " has " + TextFile.quote(part)
                    + ", but the pins are cs, sclk, sin and rst");
        }
        String wanted = part.substring(equals + 1).strip();
        String path = plain(wanted);
        List<Match> found = firstFound(List.of(
                name -> name.local().equals(wanted) || name.path().equals(wanted),
                name -> name.local().equalsIgnoreCase(wanted),
                name -> plain(name.path()).equals(path),
                name -> plain(name.path()).endsWith(path),
                name -> wanted.matches("\\d+") && name.local().matches("\\D*" + wanted)));
        if (found.isEmpty() && pin == Pin.RST && wanted.matches("(?i)none|-|")) {
            resetDeclined = true;
        } else if (found.isEmpty()) {
            throw unclear("there is no free channel " + TextFile.quote(wanted));
        } else {
            bind(pin, found, "several channels are called " + TextFile.quote(wanted));
        }
    }

    /** {@code CLK} goes before {@code SPI CLK}, except in a simulation, where that is the design's own clock. */
    private void find(Pin pin, Origin origin) {
        List<Match> found = origin == Origin.ANALYSER
                ? List.of()
                : firstFound(List.of(
                        name -> PinNames.is(pin, name.local()) && PinNames.isSerial(name.local()),
                        name -> PinNames.mentions(pin, name.local()) && PinNames.isSerial(name.local())));
        found = found.isEmpty() ? namedFor(pin) : found;
        if (found.isEmpty()) {
            throw unclear("no channel is named for " + pin);
        }
        Match taken = bind(pin, found, "several channels could be " + pin);
        if (!PinNames.is(pin, taken.name.local())) {
            free(name -> PinNames.is(pin, name.local())).stream()
                    .findFirst()
                    .ifPresent(other -> notes.add(quote(taken) + " was taken for " + pin + ", and not " + quote(other)
                            + "; choose with " + Setting.PINS.mention() + " " + option(pin) + "=NAME"));
        }
    }

    /** A test bench's reset is its own and is often active high, so that it would hold the chip in reset throughout. */
    private void findReset(Origin origin) {
        List<Match> found = namedFor(Pin.RST);
        if (found.isEmpty()) {
            return;
        }
        if (origin == Origin.ANALYSER) {
            guessedReset = quote(bind(Pin.RST, found, "several channels could be RST"));
        } else {
            notes.add("RST is not connected, since a simulation's reset (" + list(found, MAX_RESETS_LISTED)
                    + ") is seldom the chip's; add rst=NAME to " + Setting.PINS.mention()
                    + " if it is, or else rst=none");
        }
    }

    /** A simulator may list a port as a net of its own, so the outermost is taken and the others are watched. */
    private Match bind(Pin pin, List<Match> found, String ambiguity) {
        Match taken = found.get(0);
        if (found.size() > 1 && found.get(1).name.depth() == taken.name.depth()) {
            throw new BadInputException(file + ": " + ambiguity + ": " + list(found, MAX_LISTED) + "; choose with "
                    + Setting.PINS.mention() + " " + option(pin) + "=NAME");
        }
        found.stream().skip(1).forEach(other -> copies.add(new Copy(pin, taken, other)));
        bound[pin.ordinal()] = taken.channel;
        return taken;
    }

    private List<Match> namedFor(Pin pin) {
        return firstFound(
                List.of(name -> PinNames.is(pin, name.local()), name -> PinNames.mentions(pin, name.local())));
    }

    private List<Match> firstFound(List<Predicate<Name>> tests) {
        return tests.stream()
                .map(this::free)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The channels on no pin yet that have such a name, the outermost first. */
    private List<Match> free(Predicate<Name> test) {
        return IntStream.range(0, channels.size())
                .filter(i -> Arrays.stream(bound).noneMatch(taken -> taken == i))
                .boxed()
                .flatMap(i -> channels.get(i).names().stream()
                        .filter(test)
                        .min(Comparator.comparingLong(Name::depth))
                        .map(name -> new Match(i, name))
                        .stream())
                .sorted(Comparator.comparingLong(match -> match.name.depth()))
                .toList();
    }

    private BadInputException unclear(String cause) {
        Arrays.fill(bound, ABSENT);
        List<Match> all = free(name -> true);
        return new BadInputException(file + ": " + cause + "; the channels are "
                + (all.isEmpty() ? "none" : list(all, MAX_LISTED))
                + "; choose with " + Setting.PINS.mention() + " cs=NAME,sclk=NAME,sin=NAME");
    }

    /** With a dot before every part, and without what simulators spell in different ways. */
    private static String plain(String path) {
        String dotted = path.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("\\", "")
                .replace('/', '.')
                .replace('(', '[')
                .replace(')', ']');
        return dotted.startsWith(".") ? dotted : "." + dotted;
    }

    private static String list(List<Match> matches, int most) {
        return matches.stream().limit(most).map(Wiring::quote).collect(Collectors.joining(", "))
                + (matches.size() > most ? " and " + (matches.size() - most) + " more" : "");
    }

    private static String quote(Match match) {
        return TextFile.quote(match.name.path(), MAX_NAME_LENGTH);
    }

    private static String option(Pin pin) {
        return pin.name().toLowerCase(Locale.ROOT);
    }
}
