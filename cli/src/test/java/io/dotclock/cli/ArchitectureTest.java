package io.dotclock.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The shape that docs/architecture.md describes. Maven itself keeps the modules from pointing back. */
class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/io/dotclock/testing/"))
            .importPackages("io.dotclock");

    private static final int MAX_FILES_IN_A_PACKAGE = 22;

    @Test
    void noArrowPointsBackBetweenFiles() {
        assertNoCircles("files", type -> type.getName().replaceFirst("[$].*", ""));
    }

    /** A public package and its own internal ones count as one. */
    @Test
    void noArrowPointsBackBetweenPackages() {
        assertNoCircles("packages", type -> type.getPackageName().replaceFirst("(?<!outputs)[.]internal.*", ""));
    }

    @Test
    void theCommandUsesOnlyThePublicLibrary() {
        noClasses()
                .that()
                .resideInAPackage("io.dotclock.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.dotclock..internal..")
                .check(CLASSES);
    }

    @Test
    void theEngineHasNoClockThreadOrFile() {
        noClasses()
                .that()
                .resideInAnyPackage("io.dotclock.(dsp|signal|picture|bus|chip|vbi|engine)..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java[.](lang[.]Thread|nio[.]file[.].*|time[.]Clock|util[.]concurrent[.].*)")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .check(CLASSES);
    }

    @Test
    void packagesAreSmallAndSayWhatBelongsInThem() {
        Map<String, List<String>> files = CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(
                        JavaClass::getPackageName, Collectors.mapping(JavaClass::getSimpleName, Collectors.toList())));
        assertThat(files)
                .hasSizeGreaterThan(30)
                .allSatisfy((name, types) -> assertThat(types)
                        .as(name)
                        .contains("package-info")
                        .hasSizeLessThanOrEqualTo(MAX_FILES_IN_A_PACKAGE + 1));
    }

    private static void assertNoCircles(String description, Function<JavaClass, String> slice) {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getName().startsWith("io.dotclock")
                                ? SliceIdentifier.of(slice.apply(type))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return description;
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
