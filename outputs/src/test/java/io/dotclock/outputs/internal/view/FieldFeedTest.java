package io.dotclock.outputs.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Pump;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** The signal and the window share the test's thread, so a signal that waited for the window would never end. */
class FieldFeedTest {
    private static final int FIELDS = 12;
    private static final int SAMPLES_PER_FIELD = 270_000;

    private int arrived;
    private final FieldFeed feed = new FieldFeed(() -> false, () -> arrived++);

    /** The numbers of the fields in each picture. */
    private final List<List<Long>> pictures = new ArrayList<>();

    private void run(IntPredicate drawsOnceArrived) throws IOException {
        Signal signal = Generator.builder(Standard.PAL)
                .rateHz(Ratio.of(13_500_000))
                .pattern(TestPattern.BARS75)
                .fields(FIELDS)
                .build();
        long moved = Pump.run(signal, List.of(Receiver.of(signal, List.of(feed))), samples -> {
            if (drawsOnceArrived.test(arrived)) {
                drawAll();
            }
            return true;
        });
        assertThat(moved).isEqualTo(FIELDS * SAMPLES_PER_FIELD);
        drawAll();
    }

    private void drawAll() {
        for (List<RawField> fields = feed.next(); !fields.isEmpty(); fields = feed.next()) {
            pictures.add(fields.stream()
                    .map(field -> field.firstSample() / SAMPLES_PER_FIELD)
                    .toList());
            fields.forEach(feed::recycle);
        }
    }

    @Test
    void aWindowThatIsThreeFieldsBehindStillShowsEach() throws IOException {
        run(fields -> fields >= 6 || fields <= 3);
        assertThat(pictures.stream().flatMap(List::stream)).isSorted().doesNotHaveDuplicates();
        assertThat(pictures).hasSize(FIELDS);
        assertThat(feed.dropped()).isZero();
    }

    @Test
    void aStuckWindowLetsTheSignalPassAndThenShowsItsNewestFields() throws IOException {
        run(fields -> false);
        assertThat(pictures).containsExactly(List.of(10L, 11L));
        assertThat(feed.dropped()).isEqualTo(FIELDS - 1);
    }
}
