package io.dotclock.cli.options;

import io.dotclock.cli.terminal.Wording;
import io.dotclock.formats.Spelling;
import io.dotclock.playout.Playout;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The option that adds faults. */
public final class ImpairOptions {
    private static final Pattern SETTING =
            Pattern.compile("([a-z_-]+)\\s*[=:]\\s*([+-]?(?:\\d{1,15}\\.?\\d{0,9}|\\.\\d{1,9}))\\s*(\\S*)");
    private static final Map<String, Fault> SHORT_NAMES =
            Map.of("dg", Fault.DIFFERENTIAL_GAIN, "dp", Fault.DIFFERENTIAL_PHASE, "snr", Fault.NOISE);

    /** Other units for an amount, and what they are in its own. */
    private static final Map<String, Double> CONVERSIONS = Map.of(
            "us>ns", 1e3, "µs>ns", 1e3, "m>mhz", 1.0, "k>mhz", 1e-3, "khz>mhz", 1e-3, "v>mv", 1e3, "°>deg", 1.0,
            "k>khz", 1.0, "m>khz", 1e3, "mhz>khz", 1e3);

    @Option(
            names = "--impair",
            paramLabel = "FAULTS",
            split = ",",
            description =
                    "Add faults: the presets vhs or aerial, and any of noise=40dB, hum=20mV, echo=10%%, echo-delay=1us,"
                            + " bandwidth=3MHz, luma-bandwidth, chroma-bandwidth, chroma-gain=-10%%, chroma-delay=100ns, differential-gain=5%%, differential-phase=3deg, jitter=30ns and seed=1; with --rf also mistune=200kHz, ghost=20%%, ghost-delay=1.5us and ghost-phase=90deg.")
    private List<String> settings = new ArrayList<>();

    /** The presets and the faults, as they are typed. */
    public static List<String> words() {
        return Stream.concat(
                        Stream.of("vhs", "aerial"), Stream.of(Fault.values()).map(Wording::nameOf))
                .toList();
    }

    /** Later settings replace earlier ones. */
    private Map<Fault, Double> faults() {
        Map<Fault, Double> faults = new EnumMap<>(Fault.class);
        for (String setting : settings) {
            String text = setting.strip().toLowerCase(Locale.ROOT);
            Map<Fault, Double> preset = Fault.presets().get(text);
            faults.putAll(preset != null ? preset : parse(text));
        }
        return faults;
    }

    public void applyTo(Playout.Builder playout) {
        faults().forEach(playout::fault);
    }

    private static Map<Fault, Double> parse(String text) {
        Map<String, Fault> byName = new LinkedHashMap<>();
        EnumSet.allOf(Fault.class).forEach(fault -> byName.put(Wording.nameOf(fault), fault));
        String name = text.replaceFirst("(?s)[=:].*", "").strip().replace('_', '-');
        Fault fault = byName.getOrDefault(name, SHORT_NAMES.get(name));
        if (fault == null) {
            List<String> names = words();
            throw new BadInputException("--impair knows no '" + name + "'"
                    + Spelling.suggestion(name, names).orElse("; it has " + String.join(", ", names)));
        }
        Matcher setting = SETTING.matcher(text);
        String unit = fault.unit().toLowerCase(Locale.ROOT);
        double amount = !setting.matches()
                ? Double.NaN
                : Double.parseDouble(setting.group(2))
                        * (setting.group(3).isEmpty() || setting.group(3).equals(unit)
                                ? 1
                                : CONVERSIONS.getOrDefault(setting.group(3) + ">" + unit, Double.NaN));
        if (!(amount >= fault.min() && amount <= fault.max())) {
            throw new BadInputException("--impair " + text + ": write " + name + "=AMOUNT, from " + plain(fault.min())
                    + " to " + (plain(fault.max()) + " " + fault.unit()).strip());
        }
        return Map.of(fault, amount);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
