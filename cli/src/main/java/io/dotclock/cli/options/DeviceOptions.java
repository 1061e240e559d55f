package io.dotclock.cli.options;

import io.dotclock.playout.Playout;
import io.dotclock.playout.Target;
import io.dotclock.signal.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the targets that play in real time. */
public final class DeviceOptions {

    private static final double MAX_GAIN = 8;

    @Option(names = "--realtime", description = "Pace a file or pipe to real time.")
    private boolean realtime;

    @Option(
            names = "--device",
            paramLabel = "WHICH",
            description = "Its number or name, as 'dotclock devices' lists it. Default: the first.")
    private @Nullable String device;

    @Option(
            names = "--channel",
            paramLabel = "DAC",
            description = "fl2k: red (default), green or blue carries the composite or luma.")
    private Target.Fl2k.Dac videoDac = Target.Fl2k.Dac.RED;

    @Option(
            names = "--chroma-channel",
            paramLabel = "DAC",
            description = "fl2k: the DAC for chroma under --yc. Default: the next one.")
    private Target.Fl2k.@Nullable Dac chromaDac;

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

    @Option(
            names = "--ppm",
            paramLabel = "PPM",
            description = "fl2k, hackrf and soapy: how much too fast the crystal runs.")
    private double ppm;

    @Option(
            names = "--tx-gain",
            paramLabel = "DB",
            description = "hackrf and soapy: the gain. Default: 0; raise it until the snow goes.")
    private @Nullable String txGain;

    @Option(names = "--tx-antenna", paramLabel = "NAME", description = "soapy: the socket to use.")
    private @Nullable String txAntenna;

    @Option(names = "--audio-rate", paramLabel = "HZ", description = "audio: the card's rate. Default: 192k.")
    private @Nullable String audioRate;

    @Option(names = "--invert", description = "audio: turns the signal over, for a card that inverts.")
    private boolean invert;

    /** Adds the device among the targets, or else the clock if that is to set the pace. */
    public void applyTo(Playout.Builder playout, List<Path> devices, boolean soundOnAdapter, Given given) {
        if (devices.size() > 1) {
            throw new BadInputException(
                    "two devices cannot share a signal, since each has its own clock; choose one of "
                            + devices.stream().map(Path::toString).collect(Collectors.joining(" and ")));
        }
        boolean adapter = devices.contains(DeviceNames.FL2K);
        boolean radio = devices.stream().anyMatch(DeviceNames::isRadio);
        if (!adapter) {
            given.sayIgnored(
                    "no target is fl2k", "--channel", "--chroma-channel", "--offset", radio ? "--gain" : "--ppm");
        }
        if (adapter || radio || devices.isEmpty()) {
            given.sayIgnored("no target is audio", "--audio-rate", "--invert");
        }
        if (!devices.contains(DeviceNames.SOAPY)) {
            given.sayIgnored(
                    radio ? "a HackRF has one socket" : "no target is a radio",
                    radio ? new String[] {"--tx-antenna"} : new String[] {"--tx-gain", "--tx-antenna"});
        }
        if (devices.isEmpty()) {
            given.sayIgnored("no target is a device", "--device", "--gain");
            playout.realTime(realtime);
        } else if (radio) {
            playout.target(radio(devices.contains(DeviceNames.SOAPY) ? Target.soapy() : Target.hackrf()));
        } else {
            playout.target(adapter ? adapter().sound(soundOnAdapter) : card(!devices.contains(DeviceNames.AUDIO)));
        }
    }

    private Target.Fl2k adapter() {
        if (device != null && !device.matches("\\d{1,3}")) {
            throw new BadInputException(
                    "--device '" + device + "' is not an adapter's number; 'dotclock devices' lists them");
        }
        Target.Fl2k adapter = Target.fl2k()
                .device(device == null ? 0 : Integer.parseInt(device))
                .videoDac(videoDac)
                .offsetCodes(offsetCodes)
                .crystalPpm(ppm);
        if (chromaDac != null) {
            adapter.chromaDac(chromaDac);
        }
        return gain.equalsIgnoreCase("full") ? adapter.fullScale(true) : adapter.gain(gainFactor());
    }

    private Target radio(Target.Radio radio) {
        Optional.ofNullable(device).ifPresent(radio::device);
        Optional.ofNullable(txAntenna).ifPresent(radio::antenna);
        return radio.crystalPpm(ppm).gainDb(txGain == null ? 0 : Quantities.number("--tx-gain", txGain, "db", "10"));
    }

    private Target card(boolean slow) {
        Target.SoundCard card = Target.soundCard().slow(slow).gain(invert ? -gainFactor() : gainFactor());
        if (device != null) {
            card.device(device);
        }
        return audioRate == null ? card : card.rateHz(Quantities.rateHz("--audio-rate", audioRate, null));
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
