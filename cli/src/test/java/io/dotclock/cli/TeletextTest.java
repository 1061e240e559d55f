package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.formats.Recording;
import io.dotclock.testing.Scope;
import io.dotclock.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Teletext as libzvbi receives it, and its waveform against EN 300 706. */
class TeletextTest extends CommandTest {
    static final String EXAMPLES = "../examples/teletext";
    private static final double BIT_US = 1 / 6.9375;

    private Zvbi send(String options) throws IOException {
        succeed("generate --pattern black --rate 13.5M -o @a.u8 " + options);
        return Zvbi.of(folder.resolve("a.u8"), 625);
    }

    private void write(String name, String bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
    }

    @Test
    void theExamplesComeWithTheirLinksTheirCarouselAndARunningClock() throws IOException {
        Zvbi set = send("--duration 7s --clock 1996-12-31T23:59:58 --teletext " + EXAMPLES);
        List<Zvbi.Screen> index = set.page("100");
        assertThat(index.get(0).links()).isEqualTo("100,101,102,103");
        assertThat(index.get(0).rows().get(12)).isEqualTo(" Test page ........................ 102 ");
        assertThat(index.get(0).rows().get(0)).endsWith("100 Tue 31 Dec 23:59:58");
        assertThat(index.get(index.size() - 1).rows().get(0)).endsWith("100 Wed 01 Jan 00:00:04");
        assertThat(set.page("103"))
                .extracting(Zvbi.Screen::subcode)
                .contains(1, 2)
                .allMatch(subcode -> subcode <= 2);
        assertThat(set.page("103").stream()
                        .filter(page -> page.subcode() == 2)
                        .findFirst()
                        .orElseThrow())
                .satisfies(page -> assertThat(page.frame()).isBetween(150, 165))
                .satisfies(page -> assertThat(page.text()).contains("LC74711"));
        assertThat(set.all("time")
                        .map(found -> found[2].split(" ", -1))
                        .map(time -> Long.parseLong(time[0]) + Long.parseLong(time[1])))
                .contains(LocalDateTime.parse("1997-01-01T00:00:00").toEpochSecond(ZoneOffset.UTC));
    }

    @ParameterizedTest
    @ValueSource(strings = {"13500000", "17734475", "20000000"})
    void theWaveformHasItsTimingItsLevelAndAnOpenEye(String rate) throws IOException {
        succeed("generate --pattern black --fields 1 --rate " + rate + " -o @a.wav --teletext " + EXAMPLES);
        try (Recording signal = Recording.builder(folder.resolve("a.wav")).open()) {
            Scope scope = Scope.of(signal);
            for (int line = 7; line <= 8; line++) {
                double zeroUs = 64 * (line - 1);
                // The thirteenth bit is a one between two zeros.
                double middleUs = (scope.crossing(231, zeroUs + 12 - BIT_US, zeroUs + 12.2)
                                + scope.crossing(231, zeroUs + 12, zeroUs + 12.3))
                        / 2;
                assertThat(middleUs - zeroUs).isCloseTo(12, within(0.025));
                Map<Boolean, DoubleSummaryStatistics> bits = IntStream.range(0, 360)
                        .mapToObj(bit -> scope.at(middleUs + (bit - 12) * BIT_US))
                        .collect(Collectors.partitioningBy(mv -> mv > 231, Collectors.summarizingDouble(mv -> mv)));
                assertThat(bits.get(true).getAverage()).isCloseTo(462, within(4.0));
                assertThat((bits.get(true).getMin() - bits.get(false).getMax()) / 462)
                        .isGreaterThan(0.95);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--teletext-lines 17,18|17 18 330 331",
                "--teletext-lines 6-7|6 7 319 320",
                "--teletext-lines 16-22 --vits --timecode 01:00:00:00|16 20 22 329 333 335"
            })
    void rowsWaitForTheEraseGapAndKeepToTheirLines(String options, String lines) throws IOException {
        List<Zvbi.Packet> packets =
                send("--duration 2s --teletext " + EXAMPLES + " " + options).packets();
        assertThat(packets.stream().map(Zvbi.Packet::line).distinct().sorted().map(String::valueOf))
                .containsExactly(lines.split(" ", -1));
        int headerUs = 0;
        for (Zvbi.Packet packet : packets) {
            int us = 64 * (625 * packet.frame() + packet.line());
            if (packet.row() == 0) {
                headerUs = us;
            } else if (packet.row() < 29) {
                assertThat(us - headerUs).isGreaterThanOrEqualTo(312 * 64);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --progressive"})
    void noServiceTouchesTheTestLines(String scan) {
        succeed("generate --pattern bars75 --vits --fields 8 -o @a.wav --wss 4:3 --timecode 01:00:00:00 --teletext "
                + EXAMPLES + scan);
        String report = run("analyze @a.wav").out();
        succeed("generate --pattern bars75 --vits --fields 8 -o @b.wav" + scan);
        assertThat(report).contains("teletext:", "vitc:", "wss:");
        assertThat(run("analyze @b.wav")
                        .out()
                        .lines()
                        .filter(line -> line.matches(" *(k_|diff|chroma|multiburst|bar_).*"))
                        .toList())
                .hasSizeGreaterThan(8)
                .isSubsetOf(report.lines().toList());
    }

    @Test
    void controlCodesAreReadInAllThreeWaysAndSubpagesComeFromSeveralFiles() throws IOException {
        write("p/a.tti", "CT,1,T\r\nPS,8000\r\nPN,20001\r\nSC,1\r\nOL,1,\u001BAa,b\u001BMc\r\n");
        write("p/b.TTI", "CT,1,T\nPN,20002\nSC,2\nOL,1,\u0081a,b\u008Dc   \nOL,3,\u0085magenta");
        write("p/c.tti", "CT,1,T\nPN,20003\nSC,3\nOL,1,\u0001a,b\u0010c\n");
        Zvbi set = send("--duration 4s --teletext @p");
        assertThat(set.packets().stream()
                        .filter(packet -> packet.row() == 1)
                        .map(Zvbi.Packet::hex)
                        .distinct())
                .containsExactly("8c150161" + "2c620de3" + "20".repeat(34));
        assertThat(set.page("200").stream().map(Zvbi.Screen::subcode).distinct())
                .containsExactly(1, 2, 3);
        assertThat(set.page("200"))
                .filteredOn(page -> page.subcode() == 2)
                .allMatch(page -> page.text().endsWith("magenta"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8000|£$@←½→↑#—¼‖¾÷",
                "8200|#$§ÄÖÜ^_°äöüß",
                "8100|#¤ÉÄÖÅÜ_éäöåü",
                "8300|£$é°ç→↑#ùàòèì",
                "8080|éïàëêùî#èâôûç",
                "8280|ç$¡áéíóú¿üñèà",
                "8180|#ůčťžýířéáěúš"
            })
    void eachNationalSubsetIsChosenAndShown(String status, String letters) throws IOException {
        write("a.tti", "PN,10000\nPS," + status + "\nOL,1,#$@[\\]^_`{|}~\n");
        assertThat(send("--fields 8 --teletext @a.tti")
                        .page("100")
                        .get(0)
                        .rows()
                        .get(1))
                .startsWith(letters);
        succeed("decode @a.u8 --page 100 -o @a.txt");
        assertThat(Files.readAllLines(folder.resolve("a.txt")).get(1)).startsWith(letters);
    }

    @Test
    void packet26PassesThrough() throws IOException {
        // Go to row 1; put an acute accent on an e in column 2; end.
        write("a.tti", "PN,10000\nOL,26,@iD@Brr" + "\u007F".repeat(33) + "\nOL,1,xxexx\n");
        assertThat(send("--fields 8 --teletext @a.tti")
                        .page("100")
                        .get(0)
                        .rows()
                        .get(1))
                .startsWith("xxéxx");
    }

    @Test
    void anAccentOnTheBlockGivesNoControlCharacter() throws IOException {
        write("a.tti", "PN,10000\nOL,26,@iD@Br" + "\u007F".repeat(34) + "\nOL,1,xxexx\n");
        succeed("generate --rate 13.5M --fields 8 --teletext @a.tti -o @a.u8");
        succeed("decode @a.u8 --rate 13.5M --page 100 -o @a.txt");
        assertThat(folder.resolve("a.txt")).content(UTF_8).contains("xx■xx");
    }

    @Test
    void plainTextIsWrappedAndKeepsItsAccents() throws IOException {
        Files.writeString(folder.resolve("345.txt"), "Grüße, señor Dvořák: £5\r\n" + "word ".repeat(9), UTF_16);
        assertThat(send("--fields 8 --teletext @345.txt").page("345").get(0).text())
                .endsWith("\nGrüße, señor Dvořák: £5\n" + "word ".repeat(7) + "word\nword");
    }

    @Test
    void anEditorsAddressHoldsAPage() throws IOException {
        String bits = (" ".repeat(80) + "From the editor [")
                .concat(" ".repeat(903))
                .chars()
                .mapToObj(code -> Integer.toBinaryString(code + 128).substring(1))
                .collect(Collectors.joining());
        String url = "https://edit.tf/#1:"
                + Base64.getUrlEncoder().withoutPadding().encodeToString(new BigInteger(bits, 2).toByteArray());
        assertThat(send("--fields 8 --teletext " + url + ":PN=456")
                        .page("456")
                        .get(0)
                        .rows()
                        .get(2))
                .startsWith("From the editor Ä");
        assertRefused("generate --fields 2 -o @b.u8 --teletext " + url.substring(0, 500), "does not hold a whole page");
    }

    @Test
    void aBrokenPageIsNamedAndSkipped() throws IOException {
        write("p/good.tti", "PN,10000\nOL,1,good\nPN,90000\nOL,1,bad\nPN,10100\nOL,1,good too\n");
        write("p/empty.tti", "");
        assertThat(succeed("generate --rate 13.5M --fields 12 -o @a.u8 --teletext @p"))
                .contains("good.tti, line 3: 'PN,90000' names no page", "empty.tti holds no page")
                .hasLineCount(2);
        assertThat(Zvbi.of(folder.resolve("a.u8"), 625).page("101").get(0).text())
                .endsWith("good too");
    }

    @Test
    void aChangedFileGoesOnAir() throws Exception {
        write("p/100.txt", "before");
        String line = "generate --pattern black --rate 13.5M --realtime --duration 4s -o @a.u8 --teletext @p";
        CompletableFuture<String> running = CompletableFuture.supplyAsync(() -> succeed(line));
        while (!running.isDone()
                && Arrays.stream(folder.toFile().listFiles()).noneMatch(file -> file.length() > 5_000_000)) {
            Thread.sleep(20);
        }
        write("p/100.txt", "afterwards");
        running.get();
        assertThat(Zvbi.of(folder.resolve("a.u8"), 625).page("100").stream()
                        .map(page -> page.rows().get(1).strip())
                        .distinct())
                .containsExactly("before", "afterwards");
    }

    @Test
    void hacktvsPacketsAreReadAsLibzvbiReadsThemAndCanBeSentAgain() throws IOException {
        Tools.require("hacktv");
        Tools.run(
                folder,
                "sh",
                "-c",
                "hacktv -m pal -s 13500000 --wss 16:9 --teletext \"$0\" -o - test:colourbars | head -c 27000000 >h.s16",
                Path.of(EXAMPLES).toAbsolutePath().toString());
        succeed("play @h.s16 -o @h.u8");
        succeed("decode @h.s16 -o @h.t42 -o @h.png");
        assertThat(picture("h.png").getWidth()).isEqualTo(1024);
        String packets = HexFormat.of().formatHex(bytes("h.t42").array());
        assertThat(packets).hasSizeGreaterThan(84 * 100).isEqualTo(hexOf(Zvbi.of(folder.resolve("h.u8"), 625)));
        assertThat(hexOf(send("--duration 3s --teletext @h.t42"))).startsWith(packets + packets.substring(0, 84));
    }

    private static String hexOf(Zvbi set) {
        return set.packets().stream().map(Zvbi.Packet::hex).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"35, 1.0", "50, 0.99", "65, 0.9"})
    void noiseCostsFewerPacketsThanItCostsLibzvbi(double noiseMv, double share) throws IOException {
        List<String> sent = send("--duration 1s --teletext " + EXAMPLES).packets().stream()
                .map(Zvbi.Packet::hex)
                .toList();
        byte[] samples = bytes("a.u8").array();
        Random random = new Random(1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) Math.max(
                    0, Math.min(255, Math.round((samples[i] & 0xFF) + noiseMv / 5 * random.nextGaussian())));
        }
        long theirs = Zvbi.of(Files.write(folder.resolve("b.u8"), samples), 625).packets().stream()
                .filter(packet -> sent.contains(packet.hex()))
                .count();
        succeed("decode @b.u8 --rate 13.5M -o @b.t42");
        byte[] read = bytes("b.t42").array();
        assertThat(IntStream.range(0, read.length / 42)
                        .filter(i -> sent.contains(HexFormat.of().formatHex(read, 42 * i, 42 * i + 42)))
                        .count())
                .isGreaterThanOrEqualTo(theirs)
                .isBetween((long) (share * sent.size()), (long) sent.size());
    }

    @Test
    void aPageIsDrawnWithColoursMosaicsAndDoubleHeight() throws IOException {
        write(
                "a.tti",
                "PN,10000\nOL,1,\u0091!\u007F\u0084\u009D \u009C\u0092\u009A\u007F\nOL,2,\u008D\u0093\u007F\nOL,3,hidden\n");
        succeed("generate --fields 8 --teletext @a.tti -o @a.s16");
        succeed("decode @a.s16 --page 100 -o @a.png");
        BufferedImage page = picture("a.png");
        // A cell is 24 by 40.
        assertThat(Stream.of(
                                new int[] {28, 44},
                                new int[] {44, 44},
                                new int[] {68, 76},
                                new int[] {130, 60},
                                new int[] {60, 155},
                                new int[] {10, 140})
                        .map(dot -> page.getRGB(dot[0], dot[1]) & 0xFFFFFF))
                .containsExactly(0xFF0000, 0, 0xFF0000, 0x0000FF, 0xFFFF00, 0);
        assertThat(Arrays.stream(page.getRGB(216, 40, 24, 40, null, 0, 24))
                        .filter(rgb -> rgb == 0xFF00FF00)
                        .count())
                .isBetween(300L, 700L);
        assertThat(page.getRGB(0, 120, 48, 40, null, 0, 48)).containsOnly(0xFF000000);
    }

    @Test
    void whatCannotBeSentOrFoundIsRefused() throws IOException {
        String generate = "generate --fields 8 -o @a.s16 --teletext ";
        assertRefused(generate + EXAMPLES + " --rate 10M", "cannot carry teletext");
        assertRefused(generate + EXAMPLES + " --standard ntsc", "needs 625 lines");
        assertRefused(generate + EXAMPLES + " --teletext-lines 5-9", "from 6 to 22");
        assertRefused(generate + EXAMPLES + " --teletext-lines 17,18 --vits", "none of its lines");
        write("a.t42", "x".repeat(4200));
        assertRefused(generate + "@a.t42", "does not hold teletext packets");
        write("big.tti", "PN,10000\n" + " ".repeat(4_000_000));
        assertRefused(generate + "@big.tti", "4 MB");
        succeed(generate + EXAMPLES);
        succeed("generate --fields 4 -o @plain.s16");
        for (String[] wish : new String[][] {
            {"a.s16 --page 700 -o @b.txt", "no page 700, only 100"},
            {"plain.s16 -o @b.t42", "no teletext"},
            {"plain.s16 -o @b.srt", "no captions"},
            {"plain.s16 -o @b.scc", "no captions"}
        }) {
            Result result = run("decode @" + wish[0]);
            assertThat(result.err()).contains(wish[1]);
            assertThat(result.exitCode()).isEqualTo(2);
        }
        assertThat(folder).isDirectoryNotContaining("glob:**/b.*");
    }
}
