package io.dotclock.cli;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Runs the real command in a real shell, in a folder of its own. */
@Timeout(120)
abstract class ShellTest extends CommandTest {
    @BeforeEach
    void linkTheLauncher() throws IOException {
        Tools.require("bash");
        Files.createSymbolicLink(
                folder.resolve("dotclock"),
                Path.of("../dotclock").toAbsolutePath().normalize());
    }

    /** JUnit would warn of a link that leads out of the folder. */
    @AfterEach
    void unlinkTheLauncher() throws IOException {
        Files.deleteIfExists(folder.resolve("dotclock"));
    }

    /** Returns standard output and standard error together, apart from the lines that say what was written. The script goes by file, to be safe from the locale. */
    String bash(String script) throws IOException {
        Files.writeString(folder.resolve("script"), "exec 2>&1; set -o pipefail\n" + script);
        return Tools.run(folder, "timeout", "60", "bash", "script").replaceAll(SUMMARY, "");
    }
}
