package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.signal.SampleFormat;
import io.dotclock.outputs.internal.live.DacWiring;
import io.dotclock.outputs.internal.live.LiveSink;
import io.dotclock.outputs.internal.live.Pacer;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.SignalInfo;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the targets that play in real time. */
final class DeviceOptions {
    enum Dac {
        RED,
        GREEN,
        BLUE
    }

    private static final double MAX_GAIN = 8;

    @Option(names = "--realtime", description = "Pace a file or pipe to real time.")
    private boolean realtime;

    @Option(
            names = "--device",
            paramLabel = "WHICH",
            description = "The adapter's number, or the sound card's number or name. Default: the first.")
    @Nullable
    String device;

    @Option(
            names = "--channel",
            paramLabel = "DAC",
            description = "fl2k: red (default), green or blue carries the composite or luma.")
    private Dac videoDac = Dac.RED;

    @Option(
            names = "--chroma-channel",
            paramLabel = "DAC",
            description = "fl2k: the DAC for chroma under --yc. Default: the next one.")
    private @Nullable Dac chromaDac;

    @Option(
            names = "--gain",
            paramLabel = "FACTOR",
            description = "The device's gain (default 1); for fl2k also 'full', with white at full scale.")
    private String gain = "1";

    @Option(
            names = "--offset",
            paramLabel = "CODES",
            description = "fl2k: moves the signal up or down, in codes of 255.")
    private int offsetCodes;

    @Option(names = "--ppm", paramLabel = "PPM", description = "fl2k: how much too fast the adapter's crystal runs.")
    private double ppm;

    @Option(names = "--audio-rate", paramLabel = "HZ", description = "audio: the card's rate. Default: 192k.")
    @Nullable
    String audioRate;

    @Option(names = "--invert", description = "audio: turns the signal over, for a card that inverts.")
    private boolean invert;

    void sayUnused(Subcommand command, List<Path> targets) {
        boolean adapter = targets.contains(Path.of("fl2k"));
        boolean card = !adapter && targets.stream().anyMatch(Device::isNamedBy);
        if (!adapter) {
            command.sayIgnored("no target is fl2k", "--channel", "--chroma-channel", "--offset", "--ppm");
        }
        if (!card) {
            command.sayIgnored("no target is audio", "--audio-rate", "--invert");
        }
        if (!adapter && !card) {
            command.sayIgnored("no target is a device", "--device", "--gain");
        }
    }

    /** The sink that sets the pace, if the run has one. */
    @Nullable
    LiveSink liveSink(@Nullable Device open, SignalInfo info, Messages messages) {
        return open != null ? open.sink(info) : realtime ? new Pacer(info.rateHz(), messages::say) : null;
    }

    /** The rate at which an adapter that reports this one really runs. */
    Ratio trueRateHz(int reportedHz) {
        if (!(Math.abs(ppm) <= 1000)) {
            throw new BadInputException("--ppm " + ppm + " is out of range; a crystal is within 1000");
        }
        return new Ratio(Math.round(reportedHz * (1000 + ppm / 1000)), 1000);
    }

    int adapterIndex() {
        if (device != null && !device.matches("\\d{1,3}")) {
            throw new BadInputException(
                    "--device '" + device + "' is not an adapter's number; 'dotclock devices' lists them");
        }
        return device == null ? 0 : Integer.parseInt(device);
    }

    DacWiring wiring(SignalInfo info) {
        int video = videoDac.ordinal();
        int chroma = chromaDac == null ? (video + 1) % Dac.values().length : chromaDac.ordinal();
        if (info.separateYc() && chroma == video) {
            throw new BadInputException("--channel and --chroma-channel name the same DAC");
        }
        DacWiring wiring = gain.equalsIgnoreCase("full")
                ? DacWiring.fullScale(video, chroma, info.standard())
                : new DacWiring(video, chroma, SampleFormat.U8_CODES_PER_VOLT * gainFactor(), (int)
                        Math.round(SampleFormat.u8Zero(Channel.COMPOSITE) * gainFactor()));
        long blanking = (long) wiring.blankingCode() + offsetCodes;
        if (blanking < 0 || blanking > 255) {
            throw new BadInputException(
                    "--gain and --offset put blanking at code " + blanking + ", outside the DAC's 0 to 255");
        }
        return new DacWiring(video, chroma, wiring.codesPerVolt(), (int) blanking);
    }

    double audioGain() {
        return invert ? -gainFactor() : gainFactor();
    }

    private double gainFactor() {
        double factor = gain.matches("\\d{0,3}\\.?\\d{1,9}") ? Double.parseDouble(gain) : 0;
        if (factor <= 0 || factor > MAX_GAIN) {
            throw new BadInputException(
                    "--gain '" + gain + "' is not a factor above 0 and up to 8, or 'full' for fl2k");
        }
        return factor;
    }
}
