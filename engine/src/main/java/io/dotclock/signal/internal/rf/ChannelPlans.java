package io.dotclock.signal.internal.rf;

import io.dotclock.signal.BadInputException;
import io.dotclock.signal.TvSystem;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The frequencies of television channels, by name. */
public final class ChannelPlans {
    /** Channels with even steps between their vision carriers. */
    private record Run(String plan, int first, int last, double firstMhz, int stepMhz) {}

    private static final Pattern NAME = Pattern.compile("([A-Z]*)[ -]?(\\d{1,3})");
    private static final Map<String, String> OTHER_PREFIXES =
            Map.of("J", "JP", "FR", "F", "A", "US", "UK", "E", "K", "E", "C", "E");
    private static final double AUSTRALIA_5A_MHZ = 138.25;
    private static final List<Run> RUNS = List.of(
            new Run("E", 2, 4, 48.25, 7),
            new Run("E", 5, 12, 175.25, 7),
            new Run("E", 21, 69, 471.25, 8),
            new Run("US", 2, 4, 55.25, 6),
            new Run("US", 5, 6, 77.25, 6),
            new Run("US", 7, 13, 175.25, 6),
            new Run("US", 14, 69, 471.25, 6),
            new Run("JP", 1, 3, 91.25, 6),
            new Run("JP", 4, 7, 171.25, 6),
            new Run("JP", 8, 12, 193.25, 6),
            new Run("JP", 13, 62, 471.25, 6),
            new Run("R", 1, 1, 49.75, 0),
            new Run("R", 2, 2, 59.25, 0),
            new Run("R", 3, 5, 77.25, 8),
            new Run("R", 6, 12, 175.25, 8),
            new Run("R", 21, 69, 471.25, 8),
            // France's channels 2 to 4 have their sound below the picture, which is another system.
            new Run("F", 5, 10, 176, 8),
            new Run("F", 21, 69, 471.25, 8),
            new Run("AU", 0, 0, 46.25, 0),
            new Run("AU", 1, 2, 57.25, 7),
            new Run("AU", 3, 3, 86.25, 0),
            new Run("AU", 4, 5, 95.25, 7),
            new Run("AU", 6, 9, 175.25, 7),
            new Run("AU", 10, 11, 209.25, 7),
            new Run("AU", 28, 69, 527.25, 7));

    private ChannelPlans() {}

    /** A bare number is taken from the plan of the system's countries. */
    public static double visionHz(String name, TvSystem system) {
        String plain = name.strip().toUpperCase(Locale.ROOT);
        if (plain.matches("(AU[ -]?)?5A")) {
            return 1e6 * AUSTRALIA_5A_MHZ;
        }
        Matcher parts = NAME.matcher(plain);
        String plan = !parts.matches()
                ? ""
                : parts.group(1).isEmpty()
                        ? usualPlan(system)
                        : OTHER_PREFIXES.getOrDefault(parts.group(1), parts.group(1));
        List<Run> runs = RUNS.stream().filter(run -> run.plan.equals(plan)).toList();
        if (runs.isEmpty()) {
            throw new BadInputException("'" + name
                    + "' is not a channel; write a number such as 36, or one of a plan: E4, US3, JP1, R6, F5 or AU0");
        }
        int number = Integer.parseInt(parts.group(2));
        return runs.stream()
                .filter(run -> number >= run.first && number <= run.last)
                .mapToDouble(run -> 1e6 * (run.firstMhz + run.stepMhz * (number - run.first)))
                .findAny()
                .orElseThrow(() -> new BadInputException(
                        "there is no channel " + plan + number + "; that plan has " + ranges(runs)));
    }

    private static String usualPlan(TvSystem system) {
        return switch (system) {
            case B, G, I -> "E";
            case D, K -> "R";
            case L -> "F";
            case M, N -> "US";
        };
    }

    private static String ranges(List<Run> runs) {
        StringBuilder text = new StringBuilder().append(runs.get(0).first);
        for (int i = 1; i < runs.size(); i++) {
            if (runs.get(i).first > runs.get(i - 1).last + 1) {
                text.append(" to ").append(runs.get(i - 1).last).append(" and ").append(runs.get(i).first);
            }
        }
        return text.append(" to ").append(runs.get(runs.size() - 1).last).toString();
    }
}
