package io.dotclock.vector.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.dsp.internal.kernel.FilterLoops;
import io.dotclock.dsp.internal.kernel.KeyLoops;
import io.dotclock.dsp.internal.kernel.RowLoops;
import io.dotclock.dsp.internal.kernel.WidthLoops;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** That they give the plain loops' bits is tested on whole signals, in the command's module. */
class TwinsTest {
    static Stream<Class<?>> contracts() {
        return Stream.of(FilterLoops.class, KeyLoops.class, RowLoops.class, WidthLoops.class)
                .flatMap(group -> Stream.of(group.getClasses()));
    }

    @ParameterizedTest
    @MethodSource("contracts")
    void javaCompilesEachSoThatItAllocatesNothing(Class<?> contract) {
        assertThat(Trainer.becomesFast(Twins.of(contract))).isTrue();
    }

    /** Here the Vector API's own checks are on, and would catch whatever the twin's let through. */
    @ParameterizedTest
    @MethodSource("contracts")
    void eachChecksItsOwnBounds(Class<?> contract) {
        int refused = 0;
        for (int length = 0; length < 80; length++) {
            for (Scratch scratch : List.of(new Scratch(length, Scratch.LENGTH), new Scratch(Scratch.LENGTH, length))) {
                for (int round = 0; round < 4; round++) {
                    try {
                        Twins.of(contract).drill(scratch, round);
                    } catch (IndexOutOfBoundsException e) {
                        assertThat(e.getStackTrace())
                                .noneMatch(frame -> frame.getClassName().startsWith("jdk.incubator"));
                        refused++;
                    }
                }
            }
        }
        assertThat(refused).isPositive();
    }
}
