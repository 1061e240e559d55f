package io.dotclock.cli;

import io.dotclock.outputs.internal.live.SoundCard;
import io.dotclock.platform.internal.Fl2kDevice;
import io.dotclock.platform.internal.Fl2kException;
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
        AdapterAdvice advice = AdapterAdvice.forThisMachine();
        try {
            print("fl2k", Fl2kDevice.list());
        } catch (Fl2kException e) {
            main.out.println("fl2k: none, because " + advice.explain(e));
        }
        advice.doubt().ifPresent(doubt -> main.out.println("fl2k: " + doubt));
        print("audio", SoundCard.list());
    }

    private void print(String target, List<String> names) {
        if (names.isEmpty()) {
            main.out.println(target + ": none found");
        }
        for (int i = 0; i < names.size(); i++) {
            main.out.println("-o " + target + " --device " + i + ": " + names.get(i));
        }
    }
}
