package io.dotclock.cli;

import io.dotclock.playout.Platform;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

/** Lists the devices that can be targets. Finding nothing is no error. */
@Command(
        name = "devices",
        description = "List the FL2000 adapters, radios and sound cards found.",
        footerHeading = "%nExamples:%n",
        footer = {"  dotclock devices", "  dotclock generate --pattern card -o audio --device 1"})
final class DevicesCommand extends Subcommand {
    @Override
    void run() {
        print("fl2k", Platform::fl2kAdapters);
        Platform.fl2kDoubt().ifPresent(doubt -> program.out().println("fl2k: " + doubt.message()));
        print("hackrf", Platform::hackrfs);
        print("soapy", Platform::soapyDevices);
        print("audio", Platform::soundCards);
    }

    private interface Finder {
        List<String> names() throws IOException;
    }

    private void print(String target, Finder finder) {
        try {
            list(target, finder.names());
        } catch (IOException e) {
            program.out().println(target + ": none, because " + e.getMessage());
        }
    }

    private void list(String target, List<String> names) {
        if (names.isEmpty()) {
            program.out().println(target + ": none found");
        }
        for (int i = 0; i < names.size(); i++) {
            program.out().println("-o " + target + " --device " + i + ": " + names.get(i));
        }
    }
}
