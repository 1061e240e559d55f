package io.dotclock.receiver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.FormatSurvey;
import io.dotclock.testing.Scope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReceiverTest {
    /** Notes how it was tuned, and the lines that it then got. */
    private static final class Watcher implements LineSink {
        final List<Long> tunedAt = new ArrayList<>();
        final Set<Line> instances = new HashSet<>();
        final boolean runsFree;
        int lines;

        Watcher(boolean runsFree) {
            this.runsFree = runsFree;
        }

        @Override
        public boolean runsFree() {
            return runsFree;
        }

        @Override
        public void tune(DetectedFormat detected, long firstSample) {
            tunedAt.add(firstSample);
            instances.clear();
            lines = 0;
        }

        @Override
        public void line(Line line, ColourReference colour) {
            instances.add(line);
            lines += line.locked && line.length > 0 ? 1 : 0;
        }
    }

    private final Generator bars = Generator.builder(Standard.PAL)
            .pattern(TestPattern.BARS75)
            .fields(8)
            .build();
    private final short[][] samples = Scope.readAll(bars);
    private final Watcher picture = new Watcher(false);
    private final Watcher tube = new Watcher(true);

    @Test
    void allSinksGetTheLinesOfOneLock() throws IOException {
        Receiver receiver = new Receiver(bars.info(), null, List.of(picture, tube));
        receiver.write(samples, samples[0].length);
        receiver.finish();
        assertThat(picture.instances).hasSize(1).isEqualTo(tube.instances);
        assertThat(picture.lines).isEqualTo(tube.lines).isBetween(4 * 625, 4 * 625 + 1);
    }

    /** A survey of its own would need a thousand lines before it gave the first. */
    @Test
    void aSurveyedSignalIsInLockAtOnceAndOnlyATubeScansItsLeader() {
        DetectedFormat format = FormatSurvey.survey(
                        samples, samples[0].length, new FormatSurvey.Hints(null, false, null))
                .orElseThrow();
        Receiver receiver = new Receiver(bars.info(), new Acquired(format, 50_000), List.of(picture, tube));
        receiver.write(new short[1][50_000], 50_000);
        receiver.write(samples, 100 * 1135);
        assertThat(picture.tunedAt).containsExactly(50_000L);
        assertThat(tube.tunedAt).containsExactly(0L, 50_000L);
        assertThat(picture.lines).isBetween(94, 100);
    }
}
