package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import io.dotclock.chip.Chip;
import io.dotclock.formats.Recording;
import io.dotclock.testing.Recorded;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The library's public classes, against {@code api/library.txt}. */
class PublicApiTest {
    @Test
    void nothingPublicHasChangedOrShowsAnInternalType() throws IOException {
        List<String> lines = new ArrayList<>();
        for (JavaClass type : ArchitectureTest.CLASSES) {
            if (!type.getName().matches(".*[.](internal|cli)[.].*")) {
                describe(type.reflect(), lines);
            }
        }
        assertThat(lines).noneMatch(line -> line.contains(".internal."));
        Recorded.assertKept(
                "library.txt",
                lines.stream()
                        .map(line -> line.replaceAll("io\\.dotclock\\.|java\\.(lang|util)\\.|public ", ""))
                        .toList());
    }

    private static void describe(Class<?> type, List<String> lines) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!Modifier.isPublic(outer.getModifiers())) {
                return;
            }
        }
        String name = type.getName() + ": ";
        lines.add(name
                + (type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class"));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(parent -> !parent.getName().matches("java.lang.(Object|Enum|Record)"))
                .forEach(parent -> lines.add(name + "is a " + parent.getName()));
        if (type.isInterface() && type != Chip.class && type != Recording.class) {
            // One more method to implement would break users' classes, so they share a line.
            lines.add(name + "implement "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.getName().matches("equals|hashCode|toString|values|valueOf"))
                .map(member -> member instanceof Executable code
                        ? code.toGenericString()
                        : ((java.lang.reflect.Field) member).toGenericString())
                .forEach(signature -> lines.add(
                        name + signature.replace(type.getName() + ".", "").replace("final ", "")));
    }
}
