package io.dotclock.cli.options;

import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.PinLevels;
import io.dotclock.cli.terminal.Messages;
import io.dotclock.formats.BusFile;
import io.dotclock.formats.FontUse;
import io.dotclock.playout.Osd;
import io.dotclock.playout.Playout;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a chip, set its pins and give it something to show. */
public final class ChipOptions {
    private static final Pattern ADDRESS = Pattern.compile("tcp:(?:(.+):)?(\\d{1,5})");

    public enum Levels {
        STANDARD,
        PIN
    }

    @Option(
            names = "--chip",
            paramLabel = "NAME",
            description = "lc7471, lc74711, lc7475 or lc74730m. Default: the one made for the standard.")
    public @Nullable ChipModel model;

    @Mixin
    public TextOptions text = new TextOptions();

    @Option(
            names = "--bus",
            paramLabel = "FILE",
            description = "Bus traffic to play: a script, or a .vcd, .sr or .csv capture.")
    public @Nullable Path bus;

    @Option(
            names = "--control",
            paramLabel = "FROM",
            description =
                    "Take commands while running, from - or tcp:PORT: text, next, previous, pause, load, tape, volume, or a line of a bus script.")
    public @Nullable String control;

    @Mixin
    PinOptions pins = new PinOptions();

    @Mixin
    MaskOptions masks = new MaskOptions();

    @Option(
            names = "--dot-clock",
            paramLabel = "HZ",
            description = "The chip's LC oscillator. Default: 7M, or 8M on the LC74730M.")
    private @Nullable String dotClock;

    @Option(
            names = "--levels",
            paramLabel = "WHICH",
            description = "standard (default), or pin for the datasheet's volts in .f32 files.")
    public Levels levels = Levels.STANDARD;

    @Option(
            names = "--lvcha",
            paramLabel = "VOLTS",
            description = "The character level at the output pin, as LVCHA would set it.")
    private @Nullable Double characterVolts;

    @Option(
            names = "--lvbk",
            paramLabel = "VOLTS",
            description = "The border level at the output pin, as LVBK would set it.")
    private @Nullable Double borderVolts;

    @Option(
            names = "--sync-tip",
            paramLabel = "VOLTS",
            description = "The LC7471's table of levels: 1.2 (default) or 0.8.")
    private @Nullable Double syncTipVolts;

    /** Whether a chip is wanted even where there is a picture. */
    public boolean given() {
        return model != null || text.given() || bus != null || control != null || levels == Levels.PIN;
    }

    /** Without a bus file, even an empty caption is needed to set the chip up. */
    public boolean hasCaption() {
        return text.given() || bus == null;
    }

    public List<Path> files() {
        return Stream.concat(
                        Stream.of(bus, text.textFile, controlsFromStandardInput() ? Path.of(control) : null)
                                .filter(Objects::nonNull),
                        masks.files().stream())
                .toList();
    }

    public boolean controlsFromStandardInput() {
        return "-".equals(control);
    }

    /** Null if there is no bus file. It is the caller's to close. */
    public @Nullable BusFile openBus(Standard standard) {
        return bus == null ? null : pins.open(bus, model(standard));
    }

    public Osd osd(Standard standard, @Nullable BusFile traffic, Messages messages) {
        Osd osd = Osd.of(builder(standard, messages)).style(text::caption).keepLineRom(masks.lineRom != null);
        if (text.given()) {
            osd.text(text.source());
        }
        return traffic == null ? osd : osd.bus(traffic);
    }

    /** Starts to take live control, if that was asked for. */
    public void attach(Playout playout, Consumer<String> replies, Messages messages) throws IOException {
        if (controlsFromStandardInput()) {
            playout.control().serve(System.in, replies);
        } else if (control != null) {
            Matcher parts = ADDRESS.matcher(control);
            if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
                throw new BadInputException("--control '" + control + "' is not -, tcp:PORT or tcp:ADDRESS:PORT");
            }
            try {
                InetAddress host = parts.group(1) == null
                        ? InetAddress.getLoopbackAddress()
                        : InetAddress.getAllByName(parts.group(1))[0];
                InetSocketAddress taken =
                        playout.control().listen(new InetSocketAddress(host, Integer.parseInt(parts.group(2))));
                messages.say("listening for control on " + taken.getAddress().getHostAddress() + ":" + taken.getPort());
            } catch (IOException e) {
                throw new IOException(
                        "cannot listen on " + control + ": "
                                + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT) + "; choose another port",
                        e);
            }
        }
    }

    private ChipModel model(Standard standard) {
        return model != null ? model : ChipModel.forStandard(standard);
    }

    private Chip.Builder builder(Standard standard, Messages messages) {
        ChipModel chosen = model(standard);
        Chip.Builder builder = masks.builder(chosen, fontUse(), messages::say)
                .palM(standard == Standard.PAL_M)
                .levels(pinLevels(chosen));
        if (dotClock != null) {
            builder.dotClockHz(Quantities.frequencyHz("--dot-clock", dotClock, standard));
        }
        return builder;
    }

    private FontUse fontUse() {
        if (bus == null && control == null) {
            return FontUse.TEXT;
        }
        return hasCaption() ? FontUse.TEXT_AND_BUS : FontUse.BUS;
    }

    private PinLevels pinLevels(ChipModel chosen) {
        PinLevels pin = chosen.levels();
        if (syncTipVolts != null && syncTipVolts != pin.syncVolts()) {
            if (chosen != ChipModel.LC7471 || syncTipVolts != PinLevels.LC7471_LOW_TIP.syncVolts()) {
                throw new BadInputException("--sync-tip " + syncTipVolts + ": the " + chosen + " has only "
                        + pin.syncVolts() + (chosen == ChipModel.LC7471 ? " and 0.8 V" : " V"));
            }
            pin = PinLevels.LC7471_LOW_TIP;
        }
        pin = characterVolts == null ? pin : pin.withCharacterVolts(characterVolts);
        return borderVolts == null ? pin : pin.withBorderVolts(borderVolts);
    }
}
