package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.outputs.internal.device.CardOutput;
import io.dotclock.outputs.internal.device.Device;
import io.dotclock.outputs.internal.device.Fl2kOutput;
import io.dotclock.outputs.internal.picture.StillChoice;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.playout.internal.control.ControlChannel;
import io.dotclock.playout.internal.control.ControlPort;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Fault;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.transmission.internal.impair.Impaired;
import io.dotclock.transmission.internal.impair.SignalLayout;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a source into its targets.
 *
 * <pre>{@code
 * try (Playout run = Playout.builder(Source.pattern(TestPattern.CARD))
 *         .osd(Osd.of(Chip.builder(ChipModel.LC7475)).text("{clock}"))
 *         .seconds(Ratio.of(2))
 *         .target(Target.file(Path.of("card.wav")))
 *         .open()) {
 *     run.run();
 * }
 * }</pre>
 */
public final class Playout implements Closeable {
    private final RunConfig config;
    private final List<Closeable> opened;
    private final @Nullable OsdBoard osd;
    private final @Nullable Device device;
    private final Programme programme;
    private final Signal signal;
    private final Targets files;
    private final ControlChannel commands;
    private final ControlPort port;
    private final List<Output> outputs = new ArrayList<>();
    private volatile boolean stopped;
    private volatile long moved;
    private boolean started;

    /** Adds to the front of {@code opened} whatever must be closed. */
    private Playout(RunConfig config, List<Closeable> opened) throws IOException {
        this.config = config;
        this.opened = opened;
        OpenMedia media = config.source instanceof Source.Media source
                ? keep(new OpenMedia(source, config.standard(), config.notices))
                : null;
        osd = config.osd == null
                ? null
                : new OsdBoard(config.osd, config.standard(), config.hasWindow(), config.notices);
        // The device comes before the signal, whose rate it decides.
        device = openDevice();
        Ratio rateHz = device == null ? config.wantedRateHz() : device.rateHz();
        programme = config.source instanceof Source.Finished finished
                ? Replay.of(finished.signal, rateHz, config.separateYc || onlyDecodes(), config.notices)
                : new Synthesis(config, rateHz, media, osd);
        signal = withFaults(programme.video());
        commands = osd == null
                ? ControlChannel.withoutChip()
                : new ControlChannel(osd.live, osd.chip.wordBits(), osd::firmware);
        port = keep(new ControlPort(commands, config.notices));
        files = keep(new Targets(
                signal.info(),
                config,
                Stream.concat(programme.files().stream(), config.inputs.stream())
                        .toList(),
                config.stillFrame != null ? StillChoice.number(config.stillFrame) : programme.still()));
        openTargets();
    }

    public static Builder builder(Source source) {
        return new Builder(source);
    }

    /** The signal that the targets get. */
    public SignalInfo info() {
        return signal.info();
    }

    /** Close to the number of samples that it will have, if that is known. */
    public OptionalLong length() {
        return programme.length();
    }

    /** Whether it goes on until it is stopped, or until no target wants more. */
    public boolean isEndless() {
        return !programme.ends();
    }

    /** One for each target: the files in the order given, then the device, then the window. */
    public List<Output> outputs() {
        return List.copyOf(outputs);
    }

    public Control control() {
        commands.attend();
        return new Control(commands, port);
    }

    /** Returns when the source has ended, no target wants more, or the run is stopped. Every file is then valid. */
    public void run() throws IOException {
        run(status -> {});
    }

    /** The same, with a monitor that is called between blocks, on the signal's thread, and so must be quick. */
    public void run(Consumer<Status> monitor) throws IOException {
        if (started) {
            throw new IllegalStateException("a playout runs once");
        }
        started = true;
        sayWhatIsLost();
        Distribution distribution = new Distribution(signal, config, device, this::isStopped);
        Status status = distribution.newStatus();
        try (Viewer viewer = openWindow()) {
            moved = distribution.run(files, viewer, osd == null ? null : osd.keys, samples -> {
                moved = samples;
                status.samples = samples;
                programme.afterBlock();
                monitor.accept(status);
                return !isStopped();
            });
            boolean piped =
                    config.targets(Target.File.class).stream().anyMatch(file -> FileKind.isStandardStream(file.path));
            programme.ended(moved, !stopped && device == null && !piped && (viewer == null || !viewer.wasQuit()));
        } finally {
            commands.end();
        }
    }

    /** Ends the run after the block in hand. Any thread may call it. */
    public void stop() {
        stopped = true;
    }

    /** Files that were created but never written are removed again. */
    @Override
    public void close() throws IOException {
        commands.end();
        List<Closeable> all = List.copyOf(opened);
        opened.clear();
        InTurn.all(all, Closeable::close);
    }

    private boolean isStopped() {
        if (config.stopWhen.getAsBoolean()) {
            stop();
        }
        return stopped;
    }

    private <T extends Closeable> T keep(T closeable) {
        opened.add(0, closeable);
        return closeable;
    }

    private @Nullable Device openDevice() throws IOException {
        List<Target.Fl2k> adapters = config.targets(Target.Fl2k.class);
        List<Target.SoundCard> cards = config.targets(Target.SoundCard.class);
        if (adapters.size() + cards.size() > 1) {
            throw new BadInputException("two devices cannot share a signal, since each has its own clock; choose one");
        }
        if (!adapters.isEmpty()) {
            return keep(new Fl2kOutput(adapters.get(0).settings, config.wantedRateHz(), config.notices));
        }
        return cards.isEmpty()
                ? null
                : keep(new CardOutput(cards.get(0).settings, config.wantedRateHz(), config.notices));
    }

    private void openTargets() throws IOException {
        for (Target.File file : config.targets(Target.File.class)) {
            files.add(file);
        }
        outputs.addAll(files.outputs);
        SignalInfo info = signal.info();
        if (device != null) {
            outputs.add(new Output(Output.Kind.DEVICE, () -> device.tally(info, moved)));
        }
        if (config.hasWindow()) {
            Rates.requirePicture(info.rateHz(), "the window");
            outputs.add(new Output(
                    Output.Kind.WINDOW,
                    () -> Tally.ofSamples(
                            "the window",
                            info.rateHz(),
                            moved,
                            SampleFormat.S16,
                            info.channels().subList(0, info.videoChannels()),
                            false)));
        }
    }

    private @Nullable Viewer openWindow() throws IOException {
        return config.hasWindow()
                ? new Viewer(config.targets(Target.Window.class).get(0).crt.view(config.separation), config.notices)
                : null;
    }

    /** A decoder does better with luma and chroma apart. */
    private boolean onlyDecodes() {
        return config.faults.isEmpty()
                && config.targets.stream()
                        .allMatch(target -> target instanceof Target.Window
                                || (target instanceof Target.File file && file.decoded));
    }

    private Signal withFaults(Signal clean) {
        return config.faults.isEmpty()
                ? clean
                : new Impaired(clean, config.faults, SignalLayout.of(clean.info(), config.sourceSignal()));
    }

    private void sayWhatIsLost() {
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
                        .anyMatch(output -> output.sampleFormat().orElse(SampleFormat.F32) != SampleFormat.F32)) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "only .f32 can hold the pin's volts; other formats get half their swing, with blanking where it always is");
        }
    }

    /** By default: the source's own standard and rate, else PAL at 4fsc; interlaced, composite, and with no end. */
    public static final class Builder {
        private final RunConfig config;
        private boolean built;

        private Builder(Source source) {
            config = new RunConfig(source);
        }

        public Builder standard(Standard standard) {
            config().standard = standard;
            return this;
        }

        /** A source that is a signal is resampled to it. A device may take the nearest that it can make instead. */
        public Builder rateHz(Ratio rateHz) {
            Rates.check(rateHz);
            config().rateHz = rateHz;
            return this;
        }

        /** Every field the same 262 or 312 whole lines. */
        public Builder progressive(boolean progressive) {
            config().progressive = progressive;
            return this;
        }

        /** Inserts the test lines of ITU-T J.63. */
        public Builder testLines(boolean testLines) {
            config().testLines = testLines;
            return this;
        }

        /** Luma and chroma on two channels. Without it, those of a source that has them apart are added. */
        public Builder separateYc(boolean separateYc) {
            config().separateYc = separateYc;
            return this;
        }

        /** Keeps the volts at the chip's own pin. */
        public Builder pinLevels(boolean pinLevels) {
            config().pinLevels = pinLevels;
            return this;
        }

        /** Ends the run after so many fields, in place of any other length. */
        public Builder fields(long fields) {
            if (fields <= 0) {
                throw new IllegalArgumentException("a length must be more than zero");
            }
            config().fields = fields;
            return this;
        }

        /** Ends the run after so many seconds, in place of any other length. */
        public Builder seconds(Ratio seconds) {
            config().fields = 0;
            config().seconds = seconds;
            return this;
        }

        public Builder osd(Osd osd) {
            config().osd = osd;
            return this;
        }

        /** Adds a fault to the finished signal. The amount is in the fault's unit. */
        public Builder fault(Fault fault, double amount) {
            if (!(amount >= fault.min() && amount <= fault.max())) {
                throw new IllegalArgumentException(
                        fault + " takes " + fault.min() + " to " + fault.max() + ", not " + amount);
            }
            config().faults.put(fault, amount);
            return this;
        }

        /** Adds a target. All get the same samples. */
        public Builder target(Target target) {
            config().targets.add(target);
            return this;
        }

        /** Holds a run that has no device to real time, by the system's clock. */
        public Builder realTime(boolean realTime) {
            config().realTime = realTime;
            return this;
        }

        /** How pictures, videos and the window are decoded. */
        public Builder separation(Separation separation) {
            config().separation = separation;
            return this;
        }

        /**
         * The frame that a still picture gets, from 0. By default it is the first of a finished signal, else the last
         * of a length that is given, else the first after the bus has gone quiet.
         */
        public Builder stillFrame(long number) {
            config().stillFrame = number;
            return this;
        }

        /** Adds files that no target may overwrite. The source's own are protected in any case. */
        public Builder protect(List<Path> inputs) {
            config().inputs.addAll(inputs);
            return this;
        }

        /** Takes what the user should know. It may be called on any thread. */
        public Builder notices(Consumer<Notice> notices) {
            config().notices = notices::accept;
            return this;
        }

        /** Is asked often, on any thread, and ends the run as {@link Playout#stop} does. */
        public Builder stopWhen(BooleanSupplier stop) {
            config().stopWhen = stop;
            return this;
        }

        /**
         * Opens the source, the device and the files, and writes nothing yet. A builder opens one playout.
         *
         * @throws BadInputException if an input or a setting cannot be used
         */
        public Playout open() throws IOException {
            config().check();
            built = true;
            List<Closeable> opened = new ArrayList<>();
            try {
                return new Playout(config, opened);
            } catch (IOException | RuntimeException e) {
                InTurn.after(e, opened, Closeable::close);
                throw e;
            }
        }

        private RunConfig config() {
            if (built) {
                throw new IllegalStateException("this builder has opened its playout");
            }
            return config;
        }
    }
}
