package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.cli.options.DeviceNames;
import io.dotclock.platform.internal.WindowsArguments;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What differs between systems, as far as it can be tried on any one of them. */
class PlatformsTest {
    @Test
    void whereNoPathHoldsAColonSlowAudioCanStillBeNamed() {
        Function<String, Path> windows = name -> {
            if (name.contains(":")) {
                throw new InvalidPathException(name, "Illegal char <:>");
            }
            return Path.of(name);
        };
        assertThat(DeviceNames.targetNamed("audio:slow", windows))
                .isNotEqualTo(DeviceNames.targetNamed("audio", windows));
        assertThatThrownBy(() -> DeviceNames.targetNamed("audio:fast", windows))
                .isInstanceOf(InvalidPathException.class);
    }

    @Test
    void charactersThatTheCodePageLostAreRestored() {
        String[] narrow = {"--text", "PLAY ?", "-o", "Lódz.png"};
        assertThat(WindowsArguments.restore(
                        narrow, List.of("java", "-jar", "a.jar", "--text", "PLAY ▶", "-o", "Łódź.png")))
                .containsExactly("--text", "PLAY ▶", "-o", "Łódź.png");
    }

    @Test
    void aLostCharacterIsNoWildcard() {
        String[] narrow = {"--text", "a", "b", "-o", "view"};
        assertThat(WindowsArguments.restore(narrow, List.of("java", "-jar", "a.jar", "--text", "▶", "-o", "view")))
                .containsExactly("--text", "▶", "-o", "view");
    }

    @Test
    void namesThatJavaMadeFromAWildcardAreKept() {
        String[] narrow = {"decode", "a.wav", "b.wav"};
        assertThat(WindowsArguments.restore(narrow, List.of("java", "-jar", "a.jar", "decode", "*.wav")))
                .containsExactly(narrow);
    }
}
