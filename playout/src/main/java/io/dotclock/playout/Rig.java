package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.Recording;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.outputs.internal.device.CardOutput;
import io.dotclock.outputs.internal.device.Device;
import io.dotclock.outputs.internal.device.Fl2kOutput;
import io.dotclock.outputs.internal.device.Fl2kRf;
import io.dotclock.outputs.internal.device.RadioOutput;
import io.dotclock.outputs.internal.picture.StillChoice;
import io.dotclock.playout.internal.control.ControlChannel;
import io.dotclock.playout.internal.control.ControlPort;
import io.dotclock.playout.internal.control.Remote;
import io.dotclock.playout.internal.player.DataFeeds;
import io.dotclock.playout.internal.player.Patience;
import io.dotclock.playout.internal.player.Programme;
import io.dotclock.playout.internal.player.ReadAhead;
import io.dotclock.playout.internal.player.Replay;
import io.dotclock.playout.internal.player.StandIn;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Rf;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Timecode;
import io.dotclock.signal.TvSystem;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.transmission.internal.impair.Impaired;
import io.dotclock.transmission.internal.impair.RfFaults;
import io.dotclock.transmission.internal.impair.SignalLayout;
import io.dotclock.transmission.internal.rf.Modulator;
import io.dotclock.transmission.internal.tape.TapeDeck;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the parts of one run, opened and connected. */
final class Rig {
    final Patience patience;
    final SoundRouting sound;
    final @Nullable OsdBoard osd;
    final @Nullable Device device;
    final Programme programme;
    final Signal signal;
    final ControlChannel commands;
    final ControlPort port;
    final Targets files;
    private final RunConfig config;
    private final List<Closeable> opened;
    private @Nullable ReadAhead readAhead;

    /** Adds to the front of {@code opened} whatever must be closed. */
    Rig(RunConfig config, BooleanSupplier stopRequested, List<Closeable> opened) throws IOException {
        this.config = config;
        this.opened = opened;
        patience = new Patience(config.isLive(), stopRequested);
        sound = keep(new SoundRouting(config));
        DataFeeds data = keep(new DataFeeds(config.data.wishes(), config.standard(), patience, config.notices));
        OpenMedia media = config.source instanceof Source.Media source
                ? keep(new OpenMedia(source, config, sound.takesInput(), data.subtitleChoice(), patience))
                : null;
        if (media != null) {
            media.check();
        }
        TapeDeck deck = config.tape == null ? null : new TapeDeck(config.tape, config.standard());
        if (deck != null && media != null) {
            media.playFrom(deck);
        } else if (deck != null && !(config.source instanceof Source.Pattern)) {
            deck.keepPlaying();
        }
        osd = config.osd == null
                ? null
                : new OsdBoard(
                        config.osd,
                        config.standard(),
                        media == null ? "" : media.transport.firstTitle(),
                        Objects.requireNonNullElse(config.data.timecode, Timecode.ZERO),
                        config.hasWindow(),
                        config.notices);
        if (media != null && osd != null) {
            media.transport.player().onTitle(osd::showTitle);
        }
        // The device comes before the signal, whose rate it decides.
        device = openDevice();
        Ratio rateHz = device == null ? config.wantedRateHz() : device.rateHz();
        programme = config.source instanceof Source.Finished finished
                ? Replay.of(
                        finished.signal,
                        unstalled(finished.signal, StandIn::bars),
                        rateHz,
                        config.separateYc || onlyDecodes(),
                        config.notices)
                : new Synthesis(config, rateHz, media, osd, data, deck, input -> unstalled(input, StandIn::nothing));
        signal = sound.dub(
                withFaults(programme.video()),
                media,
                deck,
                patience,
                () -> readAhead == null ? 0 : readAhead.insertedSeconds());
        if (config.rf != null) {
            Modulator.check(config.rf, signal.info());
        }
        Remote remote = new Remote(media == null ? null : media.transport, sound.volume, deck);
        commands = osd == null
                ? ControlChannel.withoutChip(remote)
                : new ControlChannel(osd.live, osd.chip.wordBits(), osd::firmware, remote);
        port = keep(new ControlPort(commands, config.notices));
        files = keep(new Targets(
                signal.info(),
                config,
                Stream.of(programme.files(), config.otherInputs(), data.files())
                        .flatMap(List::stream)
                        .toList(),
                config.stillFrame != null ? StillChoice.number(config.stillFrame) : programme.still(),
                sound));
        for (Target.File file : config.targets(Target.File.class)) {
            files.add(file);
        }
        config.targets(Target.Data.class).forEach(files::add);
        config.targets(Target.SoundFile.class).forEach(files::add);
    }

    /** Takes the signal, and gives a sink its I/Q samples. */
    Sink modulator(Rf rf, Sink iq) {
        SignalInfo info = signal.info();
        return new Modulator(
                rf,
                info,
                SignalLayout.of(info, config.sourceSignal()),
                sound.track,
                Runtime.getRuntime().availableProcessors(),
                config.faults(true).isEmpty() ? iq : new RfFaults(config.faults, info.rateHz(), iq));
    }

    void sayWhatIsLost() {
        if (config.rf != null
                && config.rf.system() == TvSystem.L
                && signal.info().standard() != Standard.SECAM) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "most sets for system L take only SECAM, and will show "
                            + signal.info().standard() + " without colour");
        }
        if (device instanceof Fl2kRf && config.rateHz != null) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "the channel decides the FL2000's rate, so " + Setting.RATE.mention() + " is set aside");
        }
        if (config.tape != null && config.source instanceof Source.Pattern flat && flat.pattern == null) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "the chip's own background does not pass through the tape; give a pattern, a picture or a video");
        }
        Ratio rateHz = signal.info().rateHz();
        StandardParameters spec = StandardParameters.of(signal.info().standard());
        boolean asItCame = config.source instanceof Source.Finished finished
                && finished.signal.info().rateHz().equals(rateHz);
        if (!asItCame && !spec.carriesColour(rateHz)) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "the signal is monochrome: " + Rates.inWords(rateHz.toDouble()) + " is too low for "
                            + spec.standard() + "'s colour subcarrier, which needs "
                            + Rates.inWords(spec.minColourRateHz().toDouble()));
        }
        if (config.pinLevels
                && files.outputs.stream()
                        .anyMatch(output -> !output.hasSound()
                                && output.sampleFormat().orElse(SampleFormat.F32) != SampleFormat.F32)) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "only .f32 can hold the pin's volts; other formats get half their swing, with blanking where it always is");
        }
    }

    private <T extends Closeable> T keep(T closeable) {
        opened.add(0, closeable);
        return closeable;
    }

    private @Nullable Device openDevice() throws IOException {
        if (config.devices().size() > 1) {
            throw new BadInputException("two devices cannot share a signal, since each has its own clock; choose one");
        }
        Target target = config.hasDevice() ? config.devices().get(0) : null;
        if (target instanceof Target.Fl2k adapter) {
            return keep(
                    config.rf == null
                            ? new Fl2kOutput(adapter.settings, config.wantedRateHz(), config.notices)
                            : new Fl2kRf(adapter.settings, config.rf, config.notices));
        }
        if (target instanceof Target.Radio radio) {
            return keep(new RadioOutput(
                    radio.settings, Objects.requireNonNull(config.rf), config.wantedRateHz(), config.notices));
        }
        return target instanceof Target.SoundCard card
                ? keep(new CardOutput(card.settings, config.wantedRateHz(), config.notices))
                : null;
    }

    /** A recording that comes down a pipe may stall, which must not stop a device or the clock. */
    private Signal unstalled(Signal given, Function<SignalInfo, Signal> standIn) {
        if ((config.realTime || config.hasDevice())
                && given instanceof Recording recording
                && recording.files().stream().noneMatch(Inputs::isRereadable)) {
            readAhead =
                    keep(new ReadAhead(given, recording.name(), standIn.apply(given.info()), patience, config.notices));
            return readAhead;
        }
        return given;
    }

    /** A decoder does better with luma and chroma apart. */
    private boolean onlyDecodes() {
        return config.faults.isEmpty()
                && config.targets.stream()
                        .allMatch(target -> target instanceof Target.Window
                                || target instanceof Target.Speaker
                                || target instanceof Target.SoundFile
                                || target instanceof Target.Data
                                || (target instanceof Target.File file && file.decoded));
    }

    private Signal withFaults(Signal clean) {
        return config.faults(false).isEmpty()
                ? clean
                : new Impaired(clean, config.faults(false), SignalLayout.of(clean.info(), config.sourceSignal()));
    }
}
