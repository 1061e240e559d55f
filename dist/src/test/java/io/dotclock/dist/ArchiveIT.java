package io.dotclock.dist;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive, as a user unpacks it. */
@Timeout(120)
class ArchiveIT {
    private static final Path ARCHIVE = Path.of(System.getProperty("archive"));

    @Test
    void itRunsUnderAPathWithSpacesAndBehindALink(@TempDir Path folder) throws IOException {
        Tools.require("unzip");
        assertThat(Tools.run(folder, "bash", "-ec", """
                mkdir 'my tools' bin; unzip -q "$0" -d 'my tools'; home=$(cd 'my tools'/dotclock-* && pwd)
                ln -s "../my tools/${home##*/}/dotclock" bin/dotclock; PATH=$PWD/bin:$PATH
                dotclock generate --text 'PLAY {play}' --background blue --fields 4 -o play.wav -o play.png
                dotclock decode play.wav --crt tv -o tube.png; test -s tube.png
                dotclock trace "$home/examples/menu.bus" --chip lc7475 --line-rom "$home/examples/menu.rom.txt" | grep -c '^|'
                set +e; source "$home/completion/dotclock.bash"
                for typed in '--pattern zo' '--tape be' '--impair ae' '--stereo n' '-o ha'; do
                    COMP_LINE="dotclock generate $typed" COMP_WORDS=(dotclock generate $typed) COMP_CWORD=3; _complete_dotclock; echo "${COMPREPLY[@]}"
                done
                """, ARCHIVE.toString()))
                .isEqualToIgnoringWhitespace("12 zone-plate betamax aerial nicam hackrf");
    }

    @Test
    void theExamplesCompileAndRunAgainstItsJars(@TempDir Path folder) throws IOException {
        Tools.require("unzip");
        assertThat(Tools.run(folder, "bash", "-ec", """
                unzip -q "$0"; home=$(cd dotclock-* && pwd); "$1/javac" -Xlint:all,-path -Werror -cp "$home/lib/*" -d . "$home"/examples/*.java
                run() { "$1/java" -cp "$home/lib/*:." "${@:2}"; }
                run "$1" LiveText card.wav; run "$1" ConvertSignal card.wav card.tbc; run "$1" MeasureSignal card.wav
                run "$1" DecodePictures card.tbc; ls frame[01].png
                """, ARCHIVE.toString(), System.getProperty("java.home") + "/bin"))
                .containsSubsequence("wrote card.wav", "samples of PAL", "sync is 300 mV", "frame0.png", "frame1.png");
    }

    @Test
    void itHasEveryPlatformsNativesAndANoticeForEveryLibrary() throws IOException {
        try (ZipFile zip = new ZipFile(ARCHIVE.toFile())) {
            List<String> names = zip.stream()
                    .map(entry -> entry.getName().replaceFirst(".*?/", ""))
                    .toList();
            assertThat(names).contains("dotclock.cmd", "LICENSE", "THIRD-PARTY.md", "docs/viewer.md");
            for (String platform : List.of("linux", "macos", "windows")) {
                assertThat(names)
                        .filteredOn(name -> name.matches("lib/lwjgl.*natives-" + platform + "(-arm64)?\\.jar"))
                        .hasSize(6);
            }
            String notices = Files.readString(Path.of("../THIRD-PARTY.md"));
            names.stream()
                    .filter(name -> name.matches("lib/(?!dotclock).*\\.jar"))
                    .forEach(name -> assertThat(notices).contains("`" + name.replaceAll("lib/|-\\d.*", "") + "`"));
            assertThat(Pattern.compile("Apache-[\\d.]*\\d|BSD-\\d-Clause|\\bMIT\\b|Zlib")
                            .matcher(notices)
                            .results())
                    .isNotEmpty()
                    .allSatisfy(licence -> assertThat(names).contains("licences/" + licence.group() + ".txt"));
        }
    }
}
