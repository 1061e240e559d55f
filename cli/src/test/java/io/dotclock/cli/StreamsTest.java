package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.cli.LoopbackServer.Trouble;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources on the network, from servers on this machine. CI runs this with several versions of ffmpeg. */
class StreamsTest extends CommandTest {
    private static final String TARGETS = Seen.QUICK + "-o @out.s16 --sound-out @out.wav";

    private Seen seen() throws IOException {
        return Seen.of(folder.resolve("out.s16"));
    }

    private void assertWholeAndInStep(int seconds) throws IOException {
        assertThat(seen().fields().length).isCloseTo(50 * seconds, within(2));
        Clapper.assertInStep(
                seen().flashes(), Heard.of(folder.resolve("out.wav")).beeps(), seconds);
    }

    @ParameterizedTest
    @CsvSource({"a.ts,''", "a.mp4,''", "a.m3u8,-g 25 -hls_time 1 -hls_list_size 0"})
    void aUrlThatArrivesWholeEndsTheItem(String name, String coding) throws IOException {
        ffmpeg(Clapper.inputs("25", 2) + coding + " " + name);
        try (LoopbackServer server = new LoopbackServer(folder)) {
            assertThat(succeed("generate --input " + server.url(name) + TARGETS))
                    .doesNotContain("again");
        }
        assertWholeAndInStep(2);
    }

    @Test
    void anHlsListOnDiskIsOneStream() throws IOException {
        ffmpeg(Clapper.inputs("25", 2) + "-g 25 -hls_time 1 -hls_list_size 0 a.m3u8");
        succeed("generate --input @a.m3u8 --shuffle" + TARGETS);
        assertWholeAndInStep(2);
    }

    @Test
    void aDownloadThatBreaksOffIsTakenUpWhereItStopped() throws IOException {
        ffmpeg(Clapper.inputs("25", 4) + "-c:v ffv1 -c:a pcm_s16le a.mkv");
        try (LoopbackServer server = new LoopbackServer(folder, Trouble.IS_BUSY, Trouble.BREAKS_OFF)) {
            assertThat(succeed("generate --input " + server.url("a.mkv") + TARGETS))
                    .containsPattern("a.mkv cannot be opened: .*5.*again in 0.5 s")
                    .containsPattern("a.mkv broke off: .*again in 1.0 s");
        }
        assertThat(seen().runs()).isEqualTo("10x24 100x8 10x42 100x8 10x42 100x8 10x42 100x8 10x18");
        assertWholeAndInStep(4);
    }

    @Test
    void intoAFileTheRetriesEndWithExit1AndThePasswordIsNotShown() throws IOException {
        ffmpeg(Clapper.inputs("25", 4) + "-c:v ffv1 -c:a pcm_s16le a.mkv");
        try (LoopbackServer server =
                new LoopbackServer(folder, Trouble.BREAKS_OFF, Trouble.IS_BUSY, Trouble.IS_BUSY, Trouble.IS_BUSY)) {
            Files.writeString(
                    folder.resolve("a.m3u"), server.url("a.mkv?key=secret").replace("//", "//me:secret@"));
            Result result = run("generate --input @a.m3u" + TARGETS);
            assertThat(result.err()).contains("gave up after 4 tries").doesNotContain("secret");
            assertThat(result.exitCode()).isEqualTo(1);
        }
        assertThat(seen().flashes()).startsWith(0.48);
    }

    @Test
    void aListGivesTheUserAgentAndReferrerAndWhatIsNotFoundIsSkipped() throws IOException {
        ffmpeg(Clapper.grey(20, 0.2) + "a.mkv");
        try (LoopbackServer server = new LoopbackServer(folder)) {
            Files.writeString(folder.resolve("a.m3u"), """
                    #EXTM3U
                    #EXTINF:-1 group-title="News",One
                    #EXTVLCOPT:http-referrer=http://one.example/
                    #EXTVLCOPT:http-user-agent=Box/1.0 (a; b)
                    a.mkv
                    gone.mkv
                    %s|User-Agent=Other%%202&Referer=http://two.example/
                    """.formatted(server.url("a.mkv")));
            assertThat(succeed("generate --input " + server.url("a.m3u") + TARGETS))
                    .containsPattern("skipping.*gone.mkv.*404")
                    .doesNotContain("again");
            assertThat(server.requests)
                    .contains("a.mkv Box/1.0 (a; b) http://one.example/", "a.mkv Other 2 http://two.example/");
        }
        assertThat(seen().runs()).isEqualTo("20x20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file://%s",
                "concat:%s",
                "subfile://,start,0,end,0,:%s",
                "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nfile://%s\n#EXT-X-ENDLIST\n"
            })
    void aListFromTheNetworkCannotOpenALocalFile(String entry) throws IOException {
        ffmpeg(Clapper.grey(20, 0.2) + "private.ts");
        Files.writeString(
                folder.resolve("a.m3u8"),
                entry.replace("%s", folder.resolve("private.ts").toString()));
        try (LoopbackServer server = new LoopbackServer(folder)) {
            assertThat(run("generate --input " + server.url("a.m3u8") + TARGETS).exitCode())
                    .isIn(1, 2);
        }
        assertThat(folder.resolve("out.s16")).doesNotExist();
    }

    @Test
    void udpIsJoinedInMidStream() throws IOException {
        Tools.require("ffmpeg");
        String address;
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            address = "udp://127.0.0.1:" + free.getLocalPort();
        }
        Process sender = new ProcessBuilder(("ffmpeg -nostdin -v quiet"
                                + Clapper.inputs("25", 60).replace("-f lavfi", "-re -f lavfi")
                                + "-c:v libx264 -g 10 -tune zerolatency -f mpegts " + address + "?pkt_size=1316")
                        .split(" +", -1))
                .start();
        try {
            succeed("generate --duration 3s --input " + address + TARGETS);
        } finally {
            sender.destroyForcibly();
        }
        List<Double> flashes =
                seen().flashes().stream().filter(seconds -> seconds > 0.9).toList();
        List<Double> beeps = Heard.of(folder.resolve("out.wav")).beeps();
        assertThat(flashes).hasSizeGreaterThan(1);
        assertThat(beeps).anySatisfy(beep -> assertThat(beep).isCloseTo(flashes.get(0), within(0.015)));
    }

    @Test
    void anInputFormatOpensWhatIsNoFile() throws IOException {
        Tools.require("ffmpeg");
        succeed("generate --input-format lavfi --input color=0x666666:s=64x48:d=0.4" + TARGETS);
        assertThat(seen().runs()).isEqualTo("40x20");
        assertRefused("generate --input-format nonesuch --input x" + TARGETS, "nonesuch");
    }
}
