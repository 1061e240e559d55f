package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.cli.options.ImpairOptions;
import io.dotclock.cli.options.Quantities;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.formats.BusFile;
import io.dotclock.formats.ChipFiles;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.FontUse;
import io.dotclock.formats.Recording;
import io.dotclock.formats.TapeSettings;
import io.dotclock.formats.internal.LimitsFile;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.movie.PictureFile;
import io.dotclock.formats.internal.movie.PictureReading;
import io.dotclock.formats.internal.nut.NutReader;
import io.dotclock.formats.internal.playlist.Item;
import io.dotclock.formats.internal.samples.IqClaim;
import io.dotclock.formats.internal.sound.WavSound;
import io.dotclock.formats.internal.subtitle.SubtitleFiles;
import io.dotclock.formats.internal.teletext.PageFiles;
import io.dotclock.formats.internal.teletext.T42Feed;
import io.dotclock.formats.internal.y4m.Y4mReader;
import io.dotclock.picture.Framing;
import io.dotclock.playout.BusReplay;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Source;
import io.dotclock.playout.internal.control.ControlChannel;
import io.dotclock.playout.internal.control.LiveTraffic;
import io.dotclock.playout.internal.control.Remote;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Tape;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.TvSystem;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.rf.ChannelPlans;
import io.dotclock.signal.internal.sound.Amplifier;
import io.dotclock.testing.BitBanger;
import io.dotclock.testing.Scope;
import io.dotclock.transmission.internal.tape.TapeDeck;
import io.dotclock.vbi.internal.subtitle.SubtitleMedium;
import io.dotclock.vbi.internal.teletext.Magazines;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.teletext.PageAssembler;
import io.dotclock.vbi.internal.teletext.PageDisplay;
import io.dotclock.vbi.internal.teletext.ServiceClock;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import picocli.CommandLine;

/** Reads a file of each kind, and uses what was read as a run would. Where there is a choice, the file's length makes it. */
final class Readings {
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cc}&&[^\n]]");

    private Readings() {}

    static Parser.Reader bus(ChipModel model) {
        return file -> {
            try (BusFile bus = BusFile.builder(file, model).open()) {
                BusReplay.explain(Chip.of(model), bus, Readings::assertPrintable, () -> false);
            }
        };
    }

    /** A sigrok session with this metadata. */
    static byte[] session(byte[] metadata) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(metadata);
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            zip.write(new BitBanger(16).transfer(0x0BC, 0x8001).samples());
        }
        return bytes.toByteArray();
    }

    static void font(Path file) throws IOException {
        font(file, oneOf(ChipModel.values(), file));
    }

    static void font(Path file, ChipModel model) throws IOException {
        ChipFiles.readFont(file, model, oneOf(FontUse.values(), file), null, notice -> {});
    }

    static void lineRom(Path file) {
        ChipFiles.lineRomFile(file, ChipFiles.readLineRom(file, ChipModel.LC7475), ChipModel.LC7475);
    }

    static void caption(Path file) throws IOException {
        String text = ChipFiles.readText(file);
        Chip chip = Chip.of(ChipModel.LC7475);
        Caption caption = Caption.of(text).title(text);
        caption.warnings(chip);
        Generator.builder(Standard.PAL)
                .chip(chip)
                .traffic(caption.firmware(chip, Standard.PAL))
                .build()
                .read(new short[2000]);
    }

    static void limits(Path file) {
        LimitsFile.read(file, Set.of("hum", "k_2t"));
    }

    static void signal(Path file) throws IOException {
        try (Recording recording =
                Recording.builder(file).requireVideo(false).acceptFragment(true).open()) {
            Scope.readAll(recording);
        }
    }

    static void bareSamples(Path file) throws IOException {
        try (Recording recording = Recording.builder(file)
                .rateHz(Ratio.of(1_000_000))
                .requireVideo(false)
                .open()) {
            Scope.readAll(recording);
        }
    }

    /** So short a file cannot hold a channel. */
    static void radio(Path file) throws IOException {
        try {
            signal(file);
        } catch (BadInputException e) {
            if (!e.getMessage().startsWith("found no television channel")) {
                throw e;
            }
        }
    }

    static void sound(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                WavSound sound = new WavSound(file, in)) {
            sound.read(new short[2000], 1000);
        }
    }

    static void y4m(Path file) throws IOException {
        InputStream in = new ByteArrayInputStream(Files.readAllBytes(file));
        if (new String(Files.readAllBytes(file), UTF_8).startsWith(Y4mReader.SIGNATURE)) {
            show(file, clip -> Y4mReader.read(in, "video", OpenedClip.OPTIONS, clip));
        }
    }

    static void picture(Path file) throws IOException {
        show(file, clip -> PictureReading.read(Files.readAllBytes(file), OpenedClip.OPTIONS, clip));
    }

    static void logo(Path file) {
        PictureFile.readLogo(file, 0, 0, 0.1, Notices.NONE);
    }

    private static void show(Path file, Clip.Reader reader) throws IOException {
        long length = Files.size(file);
        Clip.Reader refusingNothing = clip -> {
            reader.read(clip);
            if (!clip.hasStarted()) {
                throw new BadInputException("it holds no whole frame");
            }
        };
        try (OpenedClip movie = new OpenedClip(Clip.start(refusingNothing, OpenedClip.OPTIONS.corrections()))) {
            Generator.builder(Standard.PAL)
                    .rateHz(Ratio.of(12_000_000))
                    .movie(movie, new Framing(oneOf(Framing.Fit.values(), file), length % 2 == 0, length % 4 < 2))
                    .build()
                    .read(new short[length % 5 == 0 ? 240_000 : 20_000]);
            movie.advanceTo(1200);
        }
    }

    static void pages(Path file) {
        sent(file, 100).forEach(television()::add);
    }

    /** The packets in so many turns of a service. */
    static List<byte[]> sent(Path file, int turns) {
        try (PageFiles pages = new PageFiles(List.of(file.toString()), Notices.NONE)) {
            Magazines service = new Magazines(pages, new ServiceClock(ZonedDateTime.parse("1996-12-21T18:30Z")), 16);
            List<byte[]> packets = new ArrayList<>();
            for (int turn = 0; turn < turns; turn++) {
                byte[] packet = new byte[Packets.BYTES];
                if (service.next(packet, 100L * turn)) {
                    packets.add(packet);
                }
            }
            return packets;
        }
    }

    static void packets(Path file) throws IOException {
        PageAssembler set = television();
        try (T42Feed feed = new T42Feed(file, () -> true, Notices.NONE)) {
            for (long line = 0; line < 2 * Files.size(file) / Packets.BYTES; line++) {
                byte[] packet = new byte[Packets.BYTES];
                if (feed.next(packet, line)) {
                    set.add(packet);
                }
            }
        }
    }

    private static PageAssembler television() {
        return new PageAssembler(
                number -> true, page -> assertPrintable(PageDisplay.of(page).text()));
    }

    static void subtitles(Path file) throws IOException {
        SubtitleFiles.read(file, oneOf(SubtitleMedium.values(), file), remark -> {});
    }

    /** With no transport, {@code load} opens nothing. */
    static void control(Path file) throws IOException {
        Chip chip = Chip.of(ChipModel.LC7475);
        LiveTraffic live = new LiveTraffic(null);
        Generator signal =
                Generator.builder(Standard.PAL).chip(chip).traffic(live).build();
        ControlChannel channel = new ControlChannel(
                live,
                16,
                text -> Caption.of(text).firmware(chip, Standard.PAL),
                new Remote(null, new Amplifier(0), new TapeDeck(Tape.of(Tape.Format.VHS), Standard.PAL)));
        List<String> replies = new ArrayList<>();
        InputStream lines = new ByteArrayInputStream(Files.readAllBytes(file));
        FutureTask<?> conversation = new FutureTask<>(() -> {
            channel.serve(lines, replies::add, true);
            return null;
        });
        new Thread(conversation).start();
        short[] samples = new short[2000];
        // In leaps of an hour, since a damaged wait may be long.
        for (long hours = 1; hours < 200 && !conversation.isDone(); hours++) {
            signal.seek(hours * 3600 * 17_734_475L);
            signal.read(samples);
            LockSupport.parkNanos(200_000);
        }
        channel.end();
        assertThat(conversation).succeedsWithin(Duration.ofSeconds(60));
        assertThat(replies).allMatch(reply -> reply.matches("ok|error: \\P{Cc}+"));
    }

    /** Each line is tried as every kind of value, so most tries are refused. */
    static void optionValues(Path file) throws IOException {
        List<Consumer<String>> kinds = List.of(
                text -> Quantities.rateHz("--rate", text, Standard.NTSC),
                text -> Quantities.seconds("--duration", text),
                Timecode::parse,
                Remote::decibels,
                text -> ChannelPlans.visionHz(text, TvSystem.values()[text.length() % TvSystem.values().length]),
                text -> CommandLine.populateCommand(new ImpairOptions(), "--impair=vhs," + text)
                        .applyTo(Playout.builder(Source.background())));
        for (String line : new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
            for (Consumer<String> kind : kinds) {
                try {
                    kind.accept(line);
                } catch (BadInputException | CommandLine.ParameterException refused) {
                    assertThat(refused.getMessage()).isNotBlank();
                }
            }
        }
    }

    static void tapeSettings(Path file) throws IOException {
        TapeSettings.apply(new String(Files.readAllBytes(file), UTF_8), Tape.of(Tape.Format.VHS));
    }

    /** The file holds what {@code --pins} is given. */
    static void pins(Path file) throws IOException {
        Path capture =
                Files.writeString(file.resolveSibling("pins.csv"), "Time [s],A,B,top.C,D\n0,1,1,0,1\n1,0,1,0,1\n");
        BusFile.builder(capture, ChipModel.LC7475)
                .pins(new String(Files.readAllBytes(file), UTF_8))
                .open()
                .close();
    }

    /** The file holds a name, such as a radio's program gives to its recording. */
    static void fileName(Path file) throws IOException {
        Path name = Path.of(new String(Files.readAllBytes(file), UTF_8).replaceAll("[^ -~]", "_"));
        IqClaim.of(IqClaim.Strength.LIKELY, name);
        IqClaim.rateInName(name);
        FileKind.of(name);
        Item.ofFile(name, null).titleGiven("");
    }

    static void nut(Path file) throws IOException {
        NutReader reader = new NutReader(new ByteArrayInputStream(Files.readAllBytes(file)));
        try {
            for (NutReader.Packet packet = reader.next(); packet != null; ) {
                packet = reader.read(new byte[packet.bytes()]) ? reader.next() : null;
            }
        } catch (IOException e) {
            throw new BadInputException(e.getMessage(), e);
        }
    }

    private static void assertPrintable(String text) {
        assertThat(text).doesNotContainPattern(CONTROL_CHARACTER);
    }

    private static <T> T oneOf(T[] choices, Path file) throws IOException {
        return choices[(int) (Files.size(file) % choices.length)];
    }
}
