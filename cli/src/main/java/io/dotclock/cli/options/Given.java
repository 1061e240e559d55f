package io.dotclock.cli.options;

import io.dotclock.cli.terminal.Messages;
import io.dotclock.signal.BadInputException;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;

/** The options that one command was given. */
public record Given(CommandLine.ParseResult parsed, Messages messages) {
    /** Tells the user of those among some options that were given but cannot act. */
    public void sayIgnored(String reason, String... options) {
        List<String> given =
                Arrays.stream(options).filter(parsed::hasMatchedOption).toList();
        if (!given.isEmpty()) {
            messages.say("ignoring " + String.join(" and ", given) + ", since " + reason);
        }
    }

    /** Refuses any of some options. {@code purpose} completes "this is", and says what to add. */
    public void refuse(String purpose, String... options) {
        List<String> given =
                Arrays.stream(options).filter(parsed::hasMatchedOption).toList();
        if (!given.isEmpty()) {
            throw new BadInputException(String.join(" and ", given) + (given.size() == 1 ? " is " : " are ") + purpose
                    + ", or leave " + (given.size() == 1 ? "it" : "them") + " out");
        }
    }
}
