package io.dotclock.cli;

import io.dotclock.playout.Platform;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

/** Lists what {@code -o fl2k} and {@code -o audio} can play through. Finding nothing is no error. */
@Command(
        name = "devices",
        description = "List the FL2000 adapters and sound cards found.",
        footerHeading = "%nExamples:%n",
        footer = {"  dotclock devices", "  dotclock generate --pattern card -o audio --device 1"})
final class DevicesCommand extends Subcommand {
    @Override
    void run() {
        try {
            print("fl2k", Platform.fl2kAdapters());
        } catch (IOException e) {
            program.out().println("fl2k: none, because " + e.getMessage());
        }
        Platform.fl2kDoubt().ifPresent(doubt -> program.out().println("fl2k: " + doubt.message()));
        print("audio", Platform.soundCards());
    }

    private void print(String target, List<String> names) {
        if (names.isEmpty()) {
            program.out().println(target + ": none found");
        }
        for (int i = 0; i < names.size(); i++) {
            program.out().println("-o " + target + " --device " + i + ": " + names.get(i));
        }
    }
}
