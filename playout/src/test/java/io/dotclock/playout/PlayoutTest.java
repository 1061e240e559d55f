package io.dotclock.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.formats.Recording;
import io.dotclock.formats.SignalWriter;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Scope;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a program can do that the command does not. */
class PlayoutTest {
    @TempDir
    Path folder;

    @Test
    void aSignalOfTheCallersOwnPassesUnchanged() throws IOException {
        Supplier<Generator> bars = () -> Generator.builder(Standard.NTSC)
                .pattern(TestPattern.BARS75)
                .fields(2)
                .build();
        Path file = folder.resolve("a.wav");
        try (Playout playout = Playout.builder(Source.signal(bars.get()))
                .target(Target.file(file))
                .open()) {
            playout.run();
            assertThat(playout.outputs().get(0).count()).isEqualTo(525 * 910);
        }
        try (Recording recording = Recording.open(file)) {
            assertThat(Scope.readAll(recording)).isDeepEqualTo(Scope.readAll(bars.get()));
            assertThatThrownBy(() -> SignalWriter.to(file).write(recording)).hasMessageContaining("also an input");
        }
    }

    @Test
    void noticesAreTypedAndNameNoOptions() throws IOException {
        List<Notice> notices = new ArrayList<>();
        Generator apart = Generator.builder(Standard.PAL)
                .pattern(TestPattern.BLACK)
                .separateYc(true)
                .fields(1)
                .build();
        try (Playout playout = Playout.builder(Source.signal(apart))
                .target(Target.file(folder.resolve("a.s16")))
                .notices(notices::add)
                .open()) {
            playout.run();
        }
        assertThat(notices).singleElement().satisfies(notice -> {
            assertThat(notice.kind()).isEqualTo(Notice.Kind.ALTERED);
            assertThat(notice.message()).endsWith("; separate Y/C keeps them apart");
            assertThat(notice.message(Enum::name)).endsWith("; SEPARATE_YC keeps them apart");
        });
    }

    @Test
    @Timeout(30)
    void aCommandDoesNotWaitForARunThatHasEnded() throws IOException {
        try (Playout playout = Playout.builder(Source.background())
                .osd(Osd.of(Chip.builder(ChipModel.LC7475)))
                .fields(1)
                .target(Target.file(folder.resolve("a.s16")))
                .open()) {
            playout.run();
            assertThatThrownBy(() -> playout.control().execute("text LATE")).hasMessage("the signal has ended");
        }
    }

    @Test
    void aFailureToOpenLeavesNoFileBehind() {
        Playout.Builder builder = Playout.builder(Source.pattern(TestPattern.BLACK))
                .target(Target.file(folder.resolve("a.wav")))
                .target(Target.file(folder.resolve("a.jpg")));
        assertThatThrownBy(builder::open).isInstanceOf(BadInputException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
