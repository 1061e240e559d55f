package io.dotclock.outputs.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.platform.internal.Fl2kException;
import io.dotclock.platform.internal.Host;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdapterAdviceTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, 5.5.0, true, true",
        "Linux, 5.10.0-28-amd64, true, true",
        "Linux, 6.1.0, true, true",
        "Linux, 6.1.0, false, false",
        "Linux, 5.4.8, true, false",
        "Linux, 4.19.0, true, false",
        "Linux, unknown, true, false",
        "Mac OS X, 14.5, true, false",
        "Windows 11, 10.0, true, false"
    })
    void onlyAnEarlyLibraryOnALateLinuxIsDoubted(String name, String version, boolean early, boolean doubted) {
        assertThat(new AdapterAdvice(new Host(name, version), early).doubt().isPresent())
                .isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, NO_DRIVER, Zadig",
        "Windows 11, NO_LIBRARY, DLLs",
        "Windows 11, DENIED, other program",
        "Mac OS X, NO_LIBRARY, build 0.2.0",
        "Mac OS X, NO_ADAPTER, 1d5c:2000",
        "Mac OS X, NEVER_STREAMED, USB 3"
    })
    void otherSystemsGetNoAdviceForLinux(String name, Fl2kException.Fault fault, String remedy) {
        assertThat(new AdapterAdvice(new Host(name, "10.0"), true).explain(new Fl2kException(fault)))
                .contains(remedy)
                .doesNotContain("udev", "usbfs", "lsusb", "apt ");
    }
}
