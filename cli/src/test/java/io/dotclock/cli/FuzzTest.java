package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.formats.Recording;
import io.dotclock.formats.internal.LimitsFile;
import io.dotclock.formats.internal.mask.FontFiles;
import io.dotclock.formats.internal.playlist.Playlist;
import io.dotclock.formats.internal.subtitle.SubtitleFiles;
import io.dotclock.formats.internal.teletext.PageFiles;
import io.dotclock.picture.Framing;
import io.dotclock.playout.internal.control.ControlChannel;
import io.dotclock.playout.internal.control.LiveTraffic;
import io.dotclock.playout.internal.control.Remote;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.sound.Amplifier;
import io.dotclock.testing.BitBanger;
import io.dotclock.testing.Scope;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import io.dotclock.vbi.internal.teletext.Magazines;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.PageAssembler;
import io.dotclock.vbi.internal.teletext.PageDisplay;
import io.dotclock.vbi.internal.teletext.ServiceClock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Damages a good file of each kind in many ways. Every result must be read or refused in one line, soon. For a longer hunt, give
 * {@code -Dfuzz.rounds} and {@code -Dfuzz.seed},
 * with {@code -Djunit.jupiter.execution.timeout.mode=disabled}.
 */
@Timeout(value = 100, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest extends CommandTest {
    static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);
    static final long SEED = Long.getLong("fuzz.seed", 1);

    private static final List<String> NASTY = List.of(
            "-1",
            "0",
            "99999999999999999999",
            "2147483647",
            "4294967296",
            "1e999",
            "1e-999",
            "NaN",
            "",
            " ",
            "\n",
            "\0",
            "\"",
            "[[[[",
            "{",
            "#",
            ",,",
            "$end",
            "é",
            "-0.0",
            "65536");

    private final Random random = new Random(SEED);

    private interface Reader {
        void read(Path file) throws IOException;
    }

    private void fuzz(String name, byte[] good, UnaryOperator<byte[]> wrap, Reader reader) throws IOException {
        Path file = folder.resolve(name);
        reader.read(Files.write(file, wrap.apply(good)));
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bad = good;
            for (int edits = 1 + random.nextInt(3); edits > 0 && bad.length > 0; edits--) {
                bad = damage(bad);
            }
            assertReadOrRefused(Files.write(file, wrap.apply(bad)), reader, bad);
        }
    }

    private static void assertReadOrRefused(Path file, Reader reader, byte[] bad) throws IOException {
        try {
            reader.read(file);
        } catch (BadInputException refused) {
            assertThat(refused.getMessage()).isNotBlank().hasSizeLessThan(2000);
        } catch (RuntimeException e) {
            throw new AssertionError(
                    file.getFileName() + ": " + new String(bad, 0, Math.min(400, bad.length), ISO_8859_1), e);
        }
    }

    /** Text also gets very long runs of one character, on which a reader that is not linear would seem to hang. */
    private void fuzz(String name, String good, Reader reader) throws IOException {
        fuzz(name, good.getBytes(UTF_8), bytes -> bytes, reader);
        int secondLine = good.indexOf('\n') + 1;
        for (int at : new int[] {0, secondLine, secondLine + 3, good.length() - 4}) {
            for (String filler : List.of(" ", ",", "0", "a")) {
                byte[] bad = (good.substring(0, at) + filler.repeat(300_000) + good.substring(at)).getBytes(UTF_8);
                assertReadOrRefused(Files.write(folder.resolve(name), bad), reader, bad);
            }
        }
    }

    /** Mostly near the start, where the headers are. */
    private byte[] damage(byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        int at = random.nextInt(random.nextInt(4) > 0 ? Math.min(text.length(), 160) : text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        String nasty = NASTY.get(random.nextInt(NASTY.size()));
        String rest = switch (random.nextInt(7)) {
            case 0 -> "";
            case 1 -> text.substring(end);
            case 2 -> text.substring(at, end).repeat(2 + random.nextInt(40)) + text.substring(end);
            case 3 -> (char) random.nextInt(256) + text.substring(at + 1);
            case 4 ->
                (random.nextBoolean() ? "\0" : "ÿ").repeat(Math.min(4, end - at))
                        + text.substring(at + Math.min(4, end - at));
            case 5 -> nasty + text.substring(at);
            default -> text.substring(at).replaceFirst("[0-9.]+", Matcher.quoteReplacement(nasty));
        };
        return (text.substring(0, at) + rest).getBytes(ISO_8859_1);
    }

    /** Takes a refusal back to the exception that it was. */
    private Reader command(String line) {
        return file -> {
            Result result = run(line + " --debug");
            assertThat(result.err()).doesNotContain("internal error");
            if (result.exitCode() != 0) {
                throw new BadInputException(result.err().lines().findFirst().orElseThrow());
            }
        };
    }

    private static void readSignal(Path path) throws IOException {
        try (Recording file = Recording.builder(path).requireVideo(false).open()) {
            Scope.readAll(file);
        }
    }

    private static byte[] zip(byte[] metadata) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(metadata);
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            zip.write(new BitBanger(16).transfer(0x0BC, 0x8001).samples());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Test
    void busFiles() throws IOException {
        fuzz(
                "a.bus",
                "00BC 0018 0008 0283 0004 # set up\nwait 500ms\nwait 2 fields\nreset\n0 41 42\nwait 1.5 s\n",
                command("trace @a.bus --chip lc7475"));
        fuzz(
                "a.vcd",
                "$timescale 10us $end\n$var wire 1 ! cs $end $var wire 1 $ sclk $end\n$var wire 1 % sin $end\n$enddefinitions $end\n#0 1! 1$ 0%\n#3 b0 !\n#4 0$\n#5 1$\n#7 1!\n",
                command("trace @a.vcd --chip lc7475"));
        fuzz(
                "a.csv",
                "Time [s],CS,CLK,DATA\n0.0,1,1,0\n0.00001,0,1,0\n0.00002,0,0,1\n0.00003,0,1,1\n0.00004,1,1,1\n",
                command("trace @a.csv --chip lc74730m"));
        fuzz(
                "b.csv",
                "; CSV generated by libsigrok\n; Channels (3/3): cs, sck, mosi\n; Samplerate: 1 MHz\nlogic,logic,logic\n1,1,0\n0,1,0\n0,0,1\n0,1,1\n",
                command("trace @b.csv --chip lc7471"));
        byte[] metadata =
                "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nprobe1=cs\nprobe2=sck\nprobe3=mosi\nunitsize=1\n"
                        .getBytes(UTF_8);
        fuzz("a.sr", metadata, FuzzTest::zip, command("trace @a.sr --chip lc7475"));
        fuzz("a.sr", zip(metadata), bytes -> bytes, command("trace @a.sr --chip lc7475"));
    }

    @Test
    void masksAndLimits() throws IOException {
        Reader font = file -> FontFiles.read(file, ChipModel.LC7475);
        fuzz(
                "a.bdf",
                "STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 -1\nCHARS 1\nSTARTCHAR A\nENCODING 65\nDWIDTH 8 0\nBBX 8 3 0 0\nBITMAP\n18\n24\nFF\nENDCHAR\nENDFONT\n",
                font);
        fuzz("a.mcm", "MAX7456\n" + "10100101\n".repeat(256 * 64), font);
        succeed("export font -o @good.png");
        fuzz("a.png", bytes("good.png").array(), bytes -> bytes, font);
        fuzz(
                "a.txt",
                "018: |_ TAPE SPEED         __ |  # a row\n030: 80 7F 41 42\n80 80\n",
                command("export line-rom --line-rom @a.txt -o @out.bin"));
        fuzz(
                "limits",
                "name;min;max;pass_min;pass_max\nhum;-;1,5\nk_2t 0 3 0 2.5 # tight\n",
                file -> LimitsFile.read(file, Set.of("hum", "k_2t")));
        fuzz("limits", "hum - 1.5\nk_2t 0 3\n", file -> LimitsFile.read(file, Set.of("hum", "k_2t")));
    }

    @Test
    void signalsAndTheirMetadata() throws IOException {
        succeed("generate --pattern bars75 --rate 1M --duration 2ms -o @good.wav -o @a.sigmf-data");
        fuzz("a.wav", bytes("good.wav").array(), bytes -> bytes, FuzzTest::readSignal);
        fuzz("a.sigmf-meta", bytes("a.sigmf-meta").array(), bytes -> bytes, FuzzTest::readSignal);
        Files.write(folder.resolve("a.tbc"), new byte[5000]);
        fuzz(
                "a.tbc.json",
                "{\"videoParameters\":{\"fieldWidth\":910,\"fieldHeight\":263,\"isSubcarrierLocked\":false},\"fields\":[{\"isFirstField\":true,\"pad\":false,\"dropOuts\":{\"startx\":[1,600],\"endx\":[90,700],\"fieldLine\":[1,263]}},{\"isFirstField\":false}]}",
                file -> readSignal(folder.resolve("a.tbc")));
        succeed("generate --pattern black --standard ntsc --fields 2 -o @b.tbc");
        Files.delete(folder.resolve("b.tbc.json"));
        Files.write(folder.resolve("b.tbc"), new byte[5000]);
        fuzz("b.tbc.db", bytes("b.tbc.db").array(), bytes -> bytes, file -> readSignal(folder.resolve("b.tbc")));
    }

    @Test
    void movies() throws IOException {
        Reader show = file -> {
            // What no longer looks like one of our kinds would go to ffmpeg, whose parsers are not ours.
            if (new String(Files.readAllBytes(file), ISO_8859_1).matches("(?s)(YUV4MPEG2|GIF8).*")) {
                try (OpenedClip movie = new OpenedClip(file)) {
                    Framing framing = new Framing(
                            Framing.Fit.values()[random.nextInt(3)], random.nextBoolean(), random.nextBoolean());
                    Scope.readAll(Generator.builder(Standard.PAL)
                            .rateHz(Ratio.of(12_000_000))
                            .movie(movie, framing)
                            .fields(1)
                            .build());
                    movie.advanceTo(1200);
                }
            }
        };
        fuzz(
                "a.y4m",
                "YUV4MPEG2 W6 H4 F30000:1001 It A10:11 C420mpeg2 XCOLORRANGE=FULL\n"
                        + ("FRAME\n" + "x".repeat(36)).repeat(3),
                show);
        String frame = "21F904080A0000002C00000000010001000002024401" + "00";
        fuzz(
                "a.gif",
                HexFormat.of().parseHex("474946383961010001008000" + "00FFFFFF000000" + frame + frame + "3B"),
                bytes -> bytes,
                show);
    }

    @Test
    void controlLinesAndCaptions() throws IOException {
        Chip chip = Chip.of(ChipModel.LC7475);
        LiveTraffic live = new LiveTraffic(null);
        Generator signal =
                Generator.builder(Standard.PAL).chip(chip).traffic(live).build();
        ControlChannel channel = new ControlChannel(
                live,
                16,
                text -> Caption.of(text).firmware(chip, Standard.PAL),
                new Remote(null, new Amplifier(0), null));
        short[] samples = new short[2000];
        long[] position = {0};
        fuzz(
                "control",
                "text PLAY {play} {blink}{clock}{/blink}\\n{{x}}\r\n00BC 0018 0008\nwait 2 lines\nreset\n",
                file -> {
                    List<String> replies = new ArrayList<>();
                    FutureTask<?> conversation = new FutureTask<>(() -> {
                        try (InputStream lines = Files.newInputStream(file)) {
                            channel.serve(lines, replies::add, true);
                        }
                        return null;
                    });
                    new Thread(conversation).start();
                    // In leaps of a minute, since a damaged wait may be long.
                    while (!conversation.isDone()) {
                        signal.seek(position[0] += 17_734_475L * 60);
                        signal.read(samples);
                        LockSupport.parkNanos(200_000);
                    }
                    assertThat(conversation).succeedsWithin(Duration.ZERO);
                    assertThat(replies).allMatch(reply -> reply.matches("ok|error: \\P{Cc}+"));
                });
    }

    @Test
    void playlists() throws IOException {
        fuzz(
                "a.m3u",
                "#EXTM3U\n#EXTINF:12.5 tvg-name=\"a,b\",One\n..\\a%20b.mp4\n#EXTVLCOPT:http-user-agent=Box\nfile:///c.mkv\nudp://127.0.0.1:9|Referer=x\n",
                file -> Playlist.of(List.of(file.toString()), null, Notices.NONE)
                        .items()
                        .forEach(item -> item.titleGiven("")));
    }

    @Test
    void pagesAndSubtitles() throws IOException {
        Reader pages = file -> {
            try (PageFiles read = new PageFiles(List.of(file.toString()), Notices.NONE)) {
                Magazines service = new Magazines(read, new ServiceClock(ZonedDateTime.parse("1996-12-21T18:30Z")), 16);
                PageAssembler set = new PageAssembler(
                        number -> true, page -> PageDisplay.of(page).text());
                byte[] packet = new byte[Packets.BYTES];
                IntStream.range(0, 100)
                        .filter(turn -> service.next(packet, 100L * turn))
                        .forEach(turn -> set.add(packet));
            }
        };
        fuzz(
                "a.tti",
                "CT,8,T\nPS,8200\nRE,1\nPF,0,0\nPN,10001\nSC,0001\nOL,26,@iD@Brr\nOL,1,\u001BMa\u001BQ\u001B^b\nFL,100,200,8FF,0,0,100\nPN,10002\nOL,28,@@@\n",
                pages);
        fuzz("100.txt", "Grüße\n\ta line that is too long for the forty columns of a page\nend\n", pages);
        fuzz(
                "101.txt",
                "\nhttps://edit.tf/#0:" + "QIECBAg".repeat(167).substring(0, 1167) + ":PN=100:X26=ABCDEF\n",
                pages);
        Reader subtitles = file -> SubtitleFiles.read(file, SubtitleMedium.values()[random.nextInt(3)], remark -> {});
        fuzz(
                "a.srt",
                "1\n00:00:01,000 --> 00:00:03,000\n{\\an8}<font color=\"#ff0000\"><i>é</i> &#233;\n\n2\n00:00:02,000 --> 00:00:04,000\nTwo\n",
                subtitles);
        fuzz(
                "a.vtt",
                "WEBVTT\n\nname\n00:01.000 --> 00:02.000 line:10%\n<c.lime>a</c> &#x41;<00:01.500>b\n",
                subtitles);
        fuzz(
                "a.scc",
                "Scenarist_SCC V1.0\n\n00:00:00;10\t9425 9425 94ad 9470 c8e5 9232 97a2 94a1 94a4\n\n00:01:00;02\t9429 c8e5 942f 942c\n",
                subtitles);
    }

    @Test
    void oscilloscopeExports() throws IOException {
        String rows = IntStream.range(0, 60)
                .mapToObj(i -> i + "," + i % 7 + "e-1,0.5,\n")
                .collect(Collectors.joining());
        fuzz("a.csv", "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-1e-5,5e-8\n" + rows, FuzzTest::readSignal);
        fuzz("b.csv", "Time,A,B\n(us),(mV),(V)\n" + rows, FuzzTest::readSignal);
    }
}
