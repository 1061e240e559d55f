package io.dotclock.dist;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's recipes as they are written, in the unpacked archive, with stand-ins for the adapter and the radio. */
@Timeout(120)
class RecipesIT {
    /** A device gets its stand-in and an end. The lines for root are not run. */
    private static final String PRELUDE = """
            set -e; exec 2>&1; cd dotclock-*; export HOME=$PWD SOAPY_SDR_ROOT=$PWD FAKE_RATE=17735845 FAKE_LOG=log
            sudo() { :; }
            ./dotclock() {
                case "${*: -1}" in
                    fl2k) LD_PRELOAD=$PWD/libusb.so command ./dotclock "$@" --duration 0.3s ;;
                    hackrf) LD_PRELOAD=$PWD/hackrf.so command ./dotclock "$@" ;;
                    devices) LD_PRELOAD=$PWD/libusb.so command ./dotclock "$@" ;;
                    *) command ./dotclock "$@" ;;
                esac
            }
            """;

    /** What each recipe must come to, in their order. */
    private static final List<String> OUTCOMES = List.of(
            "FL2000 at 17735845",
            "system I with NICAM at 591.25 MHz",
            "FL2000 at 17735845",
            "wrote tape.mp4",
            "wrote page.png: 1 teletext subpage",
            "An echo of 20.0% comes 1.50 us late, as from 148 m of cable",
            "wrote screen.png",
            "wrote card.mp4");

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpackAndFurnish() throws IOException {
        List.of("unzip", "gcc", "ffmpeg").forEach(Tools::require);
        Tools.require(Files.exists(Path.of("/usr/include/libusb-1.0/libusb.h")), "libusb's header");
        String libraries = Tools.run(folder, "sh", "-c", "PATH=$PATH:/sbin ldconfig -p || true");
        Tools.require(libraries.contains("libosmo-fl2k") && libraries.contains("libhackrf"), "the devices' libraries");
        Tools.run(
                folder,
                "bash",
                "-ec",
                """
                unzip -q "$0"; cd dotclock-*; mkdir Videos
                for device in libusb hackrf; do gcc -shared -fPIC -o $device.so "$1/fake-$device.c"; done
                ffmpeg -nostdin -v error -f lavfi -i testsrc2=d=0.2 -f lavfi -i sine=d=0.2 holiday.mp4
                cp holiday.mp4 Videos; cp docs/font.png logo.png
                """,
                System.getProperty("archive"),
                Path.of("../cli/src/test/c").toAbsolutePath().toString());
    }

    static Stream<Arguments> recipes() throws IOException {
        List<String> recipes = Stream.of(
                        Files.readString(Path.of("../docs/recipes.md")).split("\n## ", -1))
                .skip(1)
                .toList();
        assertThat(recipes).hasSameSizeAs(OUTCOMES);
        return recipes.stream()
                .map(recipe -> Arguments.of(
                        recipe.lines().findFirst().orElseThrow(),
                        Pattern.compile("(?s)```sh\n(.*?)```")
                                .matcher(recipe)
                                .results()
                                .map(block -> block.group(1))
                                .collect(Collectors.joining()),
                        OUTCOMES.get(recipes.indexOf(recipe))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recipes")
    void eachWorksAsWritten(String title, String commands, String outcome) throws IOException {
        assertThat(Tools.run(folder, "bash", "-c", PRELUDE + commands))
                .as(title)
                .contains(outcome);
    }

    @Test
    void theServicesCommandPlaysUntilItIsStoppedAndThenExitsAsItsUnitExpects() throws IOException {
        String said = Tools.run(folder, "bash", "-c", PRELUDE + """
                start=$(sed -n 's|^ExecStart=/opt/dotclock|.|p' examples/dotclock.service | sed 's|/srv/videos|Videos|')
                : >wire; FAKE_RECORD=wire LD_PRELOAD=$PWD/libusb.so env $start &
                while kill -0 $! && [ "$(wc -c <wire)" -lt 50000000 ]; do sleep 0.1; done
                kill $!; wait $! || grep "SuccessExitStatus=$?" examples/dotclock.service
                """);
        assertThat(said).contains("FL2000 at 17735845", "SuccessExitStatus=143");
    }
}
