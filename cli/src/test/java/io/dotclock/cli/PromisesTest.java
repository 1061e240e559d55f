package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.analysis.internal.findings.Catalogue;
import io.dotclock.analysis.internal.findings.DataCatalogue;
import io.dotclock.analysis.internal.findings.ReferenceValues;
import io.dotclock.analysis.internal.findings.RfCatalogue;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.signal.Fault;
import io.dotclock.signal.Standard;
import io.dotclock.signal.TvSystem;
import io.dotclock.testing.Recorded;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** What scripts and stored files rely on. */
class PromisesTest extends CommandTest {
    @Test
    void theHelpFitsItsWidthAndHasEveryOptionUnderItsHeading() {
        String help = run("generate --help").out();
        assertThat(help.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
        assertThat(help)
                .containsSubsequence(
                        "The picture:", "--input", "Sound:", "--volume", "RF:", "--stereo", "Devices:", "--ppm")
                .doesNotContain("%%");
    }

    @Test
    void commandsOptionsAndNamesStay() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Class<?> type : Main.COMMANDS) {
            String command = type.getAnnotation(Command.class).name();
            for (CommandLine.Model.OptionSpec option :
                    new CommandLine(type).getCommandSpec().options()) {
                Arrays.stream(option.names())
                        .forEach(name ->
                                lines.add(command + " " + name + (option.arity().max() > 0 ? " VALUE" : "")));
                Stream.ofNullable(option.type().getEnumConstants())
                        .flatMap(Arrays::stream)
                        .forEach(value -> lines.add(option.longestName() + " " + Wording.nameOf((Enum<?>) value)));
            }
            assertThat(run(command + " --help").out()).contains("Examples:", "dotclock " + command);
        }
        EnumSet.allOf(Fault.class)
                .forEach(fault -> lines.add(("--impair " + Wording.nameOf(fault) + " " + fault.unit()).strip()));
        Fault.presets().keySet().forEach(preset -> lines.add("--impair " + preset));
        EnumSet.allOf(Standard.class)
                .forEach(standard -> Catalogue.of(ReferenceValues.of(standard))
                        .forEach(each -> lines.add("measurement " + each.name() + " " + each.unit())));
        EnumSet.allOf(TvSystem.class)
                .forEach(system -> RfCatalogue.of(system)
                        .forEach(each -> lines.add("measurement " + each.name() + " " + each.unit())));
        DataCatalogue.ALL.forEach(each -> lines.add("measurement " + each.name() + " " + each.unit()));
        Recorded.assertKept("commands.txt", lines);
    }

    /** Each holds two fields of NTSC bars, as version 0.1.0 wrote them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bars.s16",
                "bars.u8",
                "bars.f32",
                "bars.s8",
                "bars.u16",
                "bars.wav",
                "bars.sigmf-data",
                "bars.tbc",
                "database.tbc",
                "yc.s16",
                "yc.wav"
            })
    void storedSignalsOpenWhole(String name) throws IOException {
        unpack();
        assertThat(succeed("play @" + name + " -o @out.s16 -o @out.png")).contains("NTSC");
        assertThat(bytes("out.s16").limit()).isEqualTo(2 * 477_750);
        assertThat(barsError("out.png")).isLessThan(name.endsWith("8") ? 5 : 2);
    }

    @Test
    void storedMasksScriptsLimitsAndPicturesOpenWhole() throws IOException {
        unpack();
        assertThat(run("trace @menu.bus --chip lc7475 --line-rom @menu.rom.txt").out())
                .endsWith(Files.readString(folder.resolve("menu.screen.txt")));
        succeed("export line-rom --line-rom @menu.rom.txt -o @out.bin");
        assertSameBytes("out.bin", "menu.bin");
        succeed("export line-rom --line-rom @menu.bin -o @out.bin");
        assertSameBytes("out.bin", "menu.bin");
        succeed("export font --font @font.png -o @out.png");
        BufferedImage stored = picture("font.png");
        assertThat(picture("out.png").getRGB(0, 0, stored.getWidth(), stored.getHeight(), null, 0, stored.getWidth()))
                .isEqualTo(stored.getRGB(0, 0, stored.getWidth(), stored.getHeight(), null, 0, stored.getWidth()));
        assertThat(run("analyze @bars.wav --limits @limits.txt --check").err())
                .endsWith("out of limits: sync_amplitude\n");
        succeed("generate --input @bars.y4m --standard ntsc -o @out.png");
        assertThat(barsError("out.png")).isLessThan(3);
    }

    private void unpack() throws IOException {
        try (ZipFile zip = new ZipFile("../api/stored-0.1.0.zip")) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
            }
        }
    }
}
