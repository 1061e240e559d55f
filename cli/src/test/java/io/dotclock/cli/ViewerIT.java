package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import io.dotclock.engine.TestPattern;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Faults;
import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The real window on a virtual display: keys go in, and the display's pixels are read back. */
class ViewerIT extends ShellTest {
    private static Process server;
    private static String display;

    private Process viewer;
    private String window;

    @BeforeAll
    static void startDisplay() throws IOException {
        List.of("Xvfb", "xdotool", "ffmpeg").forEach(Tools::require);
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1280x1024x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader(UTF_8).readLine();
    }

    @AfterAll
    static void stopDisplay() {
        if (server != null) {
            server.destroy();
        }
    }

    @AfterEach
    void stopViewer() {
        if (viewer != null) {
            viewer.destroyForcibly().onExit().join();
        }
    }

    private void open(String arguments) throws IOException {
        viewer = new ProcessBuilder("bash", "-c", "DISPLAY=" + display + " exec ./dotclock " + arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("messages").toFile())
                .start();
        window = x("search --sync --onlyvisible --name Dotclock");
        x("windowfocus --sync " + window);
    }

    private String x(String command) throws IOException {
        return bash("DISPLAY=" + display + " xdotool " + command).strip();
    }

    /** The window draws when it gets round to it, so a check is tried until it holds. */
    private Light eventually(Consumer<Light> check) throws IOException {
        for (int tries = 1; ; tries++) {
            Tools.run(
                    folder,
                    "ffmpeg",
                    "-y",
                    "-f",
                    "x11grab",
                    "-draw_mouse",
                    "0",
                    "-window_id",
                    window,
                    "-i",
                    display,
                    "-frames:v",
                    "1",
                    "screen.png");
            Light screen = new Light(picture("screen.png"));
            try {
                check.accept(screen);
                return screen;
            } catch (AssertionError e) {
                if (tries == 60) {
                    throw e;
                }
            }
        }
    }

    private void awaitTitle(String part) throws IOException {
        bash("until DISPLAY=" + display + " xdotool getwindowname " + window + " | grep -qF '" + part
                + "'; do sleep 0.1; done");
    }

    private void assertEndsCleanly() throws IOException {
        assertThat(viewer.onExit().join().exitValue()).isZero();
        assertThat(Files.readAllLines(folder.resolve("messages"))).allMatch(line -> line.startsWith("dotclock: "));
    }

    private static void assertBarHues(Light screen) {
        double[] degrees = {167.1, 283.5, 240.7, 60.7, 103.5, 347.1};
        for (int bar = 1; bar <= 6; bar++) {
            assertThat(screen.barColour(bar)[1]).isGreaterThan(0.5);
            assertThat(Scope.degreesApart(screen.barColour(bar)[0], degrees[bar - 1]))
                    .isCloseTo(0, within(3.0));
        }
    }

    private static void assertGrey(Light screen) {
        assertThat(screen.mean(0.2, 0.4, 0.1, 0.1)[1]).isGreaterThan(0.1);
        IntStream.rangeClosed(1, 6)
                .forEach(bar -> assertThat(screen.barColour(bar)[1]).isLessThan(0.03));
    }

    @Test
    void barsHaveTheirHuesAndTheKnobsTurnThem() throws IOException {
        open("generate --pattern bars75 -o view");
        awaitTitle("PAL, locked, ");
        double white = eventually(screen -> assertBarHues(screen)).mean(0.05, 0.4, 0.025, 0.1)[1];
        x("type TTTT");
        // Of the bars, magenta has the most room to turn before a gun clips.
        eventually(screen -> assertThat(screen.barColour(4)[0]).isCloseTo(60.7 + 20, within(6.0)));
        x("type ssssssssss");
        eventually(ViewerIT::assertGrey);
        x("type 0cccccc");
        eventually(screen ->
                assertThat(screen.mean(0.05, 0.4, 0.025, 0.1)[1] / white).isCloseTo(Math.pow(0.7, 2.4), within(0.04)));
        // Half a line late, the middle of the screen is 4.5 µs after 0H: sync on the left, and then the burst.
        x("type 0x");
        eventually(screen -> {
            assertThat(screen.mean(0.43, 0.2, 0.025, 0.1)[1]).isLessThan(0.25 * screen.mean(0.59, 0.2, 0.0125, 0.1)[1]);
            assertThat(screen.mean(0.535, 0.2, 0.0125, 0.1)[2])
                    .isLessThan(0.3 * screen.mean(0.535, 0.2, 0.0125, 0.1)[1]);
        });
        x("type xp");
        bash("until compgen -G 'dotclock-*.png'; do sleep 0.1; done");
        x("key q");
        assertEndsCleanly();
        assertBarHues(new Light(picture(bash("echo dotclock-*.png").strip())));
    }

    @Test
    void scanLinesHaveTheirPitchAtAnySizeOfWindow() throws IOException {
        open("generate --standard ntsc --progressive --background grey --crt monitor -o view");
        // A paused picture has its full quality, however busy the machine is.
        awaitTitle("progressive");
        x("key space");
        // 242 lines of picture, of which overscan hides 2%.
        eventually(screen ->
                assertThat(Light.pitch(screen.column(0.45, 0.35, 0.1, 0.3))).isCloseTo(720 * 1.02 / 242, within(0.02)));
        x("windowsize " + window + " 1280 810");
        eventually(screen -> {
            assertThat(Light.pitch(screen.column(0.45, 0.35, 0.1, 0.3))).isCloseTo(810 * 1.02 / 242, within(0.02));
            assertThat(screen.mean(0, 0, 99 / 1280.0, 0.5)[1]).isZero();
            assertThat(screen.mean(105 / 1280.0, 0.4, 0.01, 0.2)[1]).isGreaterThan(0.005);
        });
    }

    @Test
    void withoutABurstThePictureIsGrey() throws IOException {
        short[] bars = Faults.samples(Faults.source(Standard.PAL, TestPattern.BARS75, false, 8));
        ByteBuffer file = ByteBuffer.allocate(2 * bars.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < bars.length; i++) {
            file.putShort(i % 864 > 70 && i % 864 < 115 && Math.abs(bars[i]) < 5500 ? 0 : bars[i]);
        }
        Files.write(folder.resolve("mono.s16"), file.array());
        open("play mono.s16 --loop");
        awaitTitle("locked, no burst");
        eventually(ViewerIT::assertGrey);
    }

    /** Key 39 is S on a US keyboard, and 24 is Q. */
    @Test
    void theKeysWorkInARussianLayout() throws IOException {
        Tools.require("setxkbmap");
        bash("setxkbmap -display " + display + " ru");
        try {
            open("generate --pattern bars75 -o view");
            eventually(ViewerIT::assertBarHues);
            x("key" + " 39".repeat(10));
            eventually(ViewerIT::assertGrey);
            x("key 24");
            assertEndsCleanly();
        } finally {
            bash("setxkbmap -display " + display + " us");
        }
    }

    @Test
    void noiseIsSnow() throws IOException {
        byte[] noise = new byte[4_000_000];
        new Random(1).nextBytes(noise);
        Files.write(folder.resolve("noise.u8"), noise);
        open("play noise.u8 --rate 13.5M --loop");
        eventually(screen -> assertThat(screen.mean(0.3, 0.3, 0.4, 0.4)[1]).isGreaterThan(0.05));
        awaitTitle("no sync");
    }

    @Test
    void typedTextGoesIntoTheChipAndItsRegistersMoveIt() throws IOException {
        open("generate -o view");
        awaitTitle("locked");
        x("key Return type '{block}{block}'");
        x("key Return");
        eventually(screen -> assertThat(screen.mean(0.1, 0.11, 0.03, 0.03)[1]).isGreaterThan(0.25));
        x("key " + "Right ".repeat(20) + "plus plus g");
        eventually(screen -> {
            assertThat(screen.mean(0.1, 0.11, 0.03, 0.03)[1]).isLessThan(0.25);
            assertThat(screen.mean(0.43, 0.21, 0.03, 0.03)[1]).isGreaterThan(0.25);
            assertThat(Scope.degreesApart(screen.barColour(4)[0], 315)).isCloseTo(0, within(8.0));
        });
    }

    @Test
    void pauseHoldsAFieldAndAStepShowsTheOther() throws IOException {
        open("generate --background grey --crt monitor --mask none -o view");
        awaitTitle("locked");
        x("key space");
        awaitTitle("paused");
        double[] held = eventually(screen -> {}).column(0.45, 0.35, 0.1, 0.3);
        assertThat(eventually(screen -> {}).column(0.45, 0.35, 0.1, 0.3)).isEqualTo(held);
        x("key period");
        double pitch = Light.pitch(held);
        eventually(screen -> assertThat(Math.abs(Scope.degreesApart(
                        Light.ripple(screen.column(0.45, 0.35, 0.1, 0.3), pitch)[1], Light.ripple(held, pitch)[1])))
                .isGreaterThan(170));
        viewer.destroy();
        assertThat(viewer.onExit().join().exitValue()).isEqualTo(143);
    }

    @Test
    void theInstrumentsShowTheChosenLine() throws IOException {
        open("generate --pattern bars75 -o view");
        awaitTitle("locked");
        // At 13 µs the white bar's 700 mV; and yellow, 470 mV at 167°.

        Function<Light, List<Boolean>> lit = screen -> Stream.of(
                        screen.mean(0.19, 476.2 / 720, 0.01, 1.2 / 720),
                        screen.mean(705 / 960.0, 531 / 720.0, 3 / 960.0, 3 / 720.0))
                .map(rgb -> rgb[1] > 0.15 && rgb[1] > 1.3 * rgb[0])
                .toList();
        x("key w v Next Next Next Next Next bracketright");
        eventually(screen -> assertThat(lit.apply(screen)).containsExactly(true, true));
        x("key a " + "bracketright ".repeat(10));
        eventually(screen -> assertThat(lit.apply(screen)).containsExactly(false, false));
    }

    @Test
    void aFileBesideTheWindowGetsEverySampleAndClosingFinishesIt() throws IOException {
        open("generate --pattern bars75 --rate 12M --duration 60s -o view -o beside.wav");
        awaitTitle("locked");
        x("key space");
        awaitTitle("paused");
        bash(
                "size=$(stat -c %s beside.wav); until [ $(stat -c %s beside.wav) -gt $((size + 30000000)) ]; do sleep 0.1; done");
        askToClose();
        assertEndsCleanly();
        ByteBuffer wav = bytes("beside.wav");
        assertThat(wav.getInt(4)).isEqualTo(wav.limit() - 8);
        assertThat(
                        bash(
                                "cmp <(sox beside.wav -t s16 -) <(./dotclock generate --pattern bars75 --rate 12M -o -) || true"))
                .contains("EOF on");
    }

    @Test
    void withoutADisplayOrWithOldOpenGlOneLineSaysWhatToDo() throws IOException {
        assertThat(bash("env -u DISPLAY -u WAYLAND_DISPLAY ./dotclock generate -o view || echo $?")
                        .lines())
                .containsExactly(
                        "dotclock: cannot open a window: there is no display; write a picture instead, with -o picture.png",
                        "1");
        assertThat(bash("DISPLAY=" + display + " MESA_GL_VERSION_OVERRIDE=2.1 ./dotclock generate -o view || true"))
                .hasLineCount(1)
                .contains("OpenGL 3.3 is not available", "-o picture.png");
    }

    @Test
    void noOtherRunLoadsOpenGl() throws IOException {
        assertThat(bash("JAVA_OPTS=-Xlog:class+load ./dotclock generate --text A -o a.png"))
                .contains("StillSink")
                .doesNotContain("org.lwjgl");
    }

    /** Sends what a window manager's close button does. */
    private void askToClose() {
        NativeLibrary xlib = NativeLibrary.getInstance("libX11.so.6");
        Pointer connection = xlib.getFunction("XOpenDisplay").invokePointer(new Object[] {display});
        Function<String, Long> atom =
                name -> xlib.getFunction("XInternAtom").invokeLong(new Object[] {connection, name, 0});
        try (Memory event = new Memory(192)) {
            event.clear();
            event.setInt(0, 33);
            event.setLong(32, Long.parseLong(window));
            event.setLong(40, atom.apply("WM_PROTOCOLS"));
            event.setInt(48, 32);
            event.setLong(56, atom.apply("WM_DELETE_WINDOW"));
            xlib.getFunction("XSendEvent").invokeInt(new Object[] {connection, Long.parseLong(window), 0, 0L, event});
        }
        xlib.getFunction("XCloseDisplay").invokeInt(new Object[] {connection});
    }

    @Test
    void theWindowShowsTeletextAndSubtitlesAsASetWould() throws IOException {
        Files.writeString(
                folder.resolve("P100.tti"),
                "PN,10000\n"
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(row -> "OL," + row + ",\u001BA\u001B]\n")
                                .collect(Collectors.joining())
                        + "PN,23400\nOL,1,black\n");
        Files.writeString(folder.resolve("a.srt"), "1\n00:00:00,000 --> 01:00:00,000\n" + ". ".repeat(30) + "\n");
        open("generate --pattern white --teletext P100.tti --subtitles a.srt --crt flat --size 320x240 -o view");
        eventually(screen -> assertThat(screen.mean(0.4, 0.75, 0.2, 0.1)[1]).isGreaterThan(0.7));
        x("key k");
        eventually(screen -> assertThat(screen.mean(0.4, 0.75, 0.2, 0.1)[1]).isLessThan(0.3));
        x("key k e");
        eventually(screen ->
                assertThat(screen.mean(0.4, 0.4, 0.2, 0.2)).containsExactly(new double[] {1, 0, 0}, within(0.1)));
        x("key 2 3 4");
        eventually(screen ->
                assertThat(screen.mean(0.4, 0.4, 0.2, 0.2)).containsExactly(new double[] {0, 0, 0}, within(0.1)));
        x("key e");
        eventually(screen -> assertThat(screen.mean(0.4, 0.4, 0.2, 0.2)[1]).isGreaterThan(0.7));
    }
}
