package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.outputs.internal.device.Device;
import io.dotclock.outputs.internal.view.Viewer;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Fault;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Rf;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Tape;
import io.dotclock.signal.internal.InTurn;
import io.dotclock.signal.internal.Rates;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
    private final Rig rig;
    private final List<Output> outputs = new ArrayList<>();
    private volatile boolean stopped;
    private volatile long moved;
    private boolean started;

    /** Adds to the front of {@code opened} whatever must be closed. */
    private Playout(RunConfig config, List<Closeable> opened) throws IOException {
        this.config = config;
        this.opened = opened;
        rig = new Rig(config, this::isStopped, opened);
        outputs.addAll(rig.files.outputs);
        SignalInfo info = info();
        Device device = rig.device;
        if (device != null) {
            outputs.add(new Output(
                    Output.Kind.DEVICE,
                    () -> device.tally(info, moved),
                    config.rf != null
                            || config.targets(Target.Fl2k.class).stream().anyMatch(adapter -> adapter.settings.sound)));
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
        if (rig.sound.speaker != null) {
            outputs.add(new Output(Output.Kind.SPEAKER, rig.sound.speaker::tally));
        }
    }

    public static Builder builder(Source source) {
        return new Builder(source);
    }

    /** The signal that the targets get. */
    public SignalInfo info() {
        return rig.signal.info();
    }

    /** The channel that it makes, if it makes one. */
    public Optional<Rf> rf() {
        return Optional.ofNullable(config.rf);
    }

    /** Close to the number of samples that it will have, if that is known. */
    public OptionalLong length() {
        return rig.programme.length();
    }

    /** Whether it goes on until it is stopped, or until no target wants more. */
    public boolean isEndless() {
        return !rig.programme.ends();
    }

    /** One for each target: the files in the order given, then those for data and for sound, the device, the window and the speaker. */
    public List<Output> outputs() {
        return List.copyOf(outputs);
    }

    public Control control() {
        rig.commands.attend();
        return new Control(rig.commands, rig.port);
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
        rig.sayWhatIsLost();
        Distribution distribution = new Distribution(rig, config, this::isStopped);
        rig.patience.ask(distribution::hasTimeToSpare);
        Status status = distribution.newStatus();
        try (Viewer viewer = openWindow()) {
            moved = distribution.run(rig.files, viewer, rig.osd == null ? null : rig.osd.keys, samples -> {
                moved = samples;
                status.samples = samples;
                rig.programme.afterBlock();
                monitor.accept(status);
                return !isStopped();
            });
            boolean piped =
                    config.targets(Target.File.class).stream().anyMatch(file -> FileKind.isStandardStream(file.path));
            rig.programme.ended(
                    moved, !stopped && rig.device == null && !piped && (viewer == null || !viewer.wasQuit()));
        } finally {
            rig.commands.end();
        }
    }

    /** Ends the run after the block in hand. Any thread may call it. */
    public void stop() {
        stopped = true;
    }

    /** Files that were created but never written are removed again. */
    @Override
    public void close() throws IOException {
        rig.commands.end();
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

    private @Nullable Viewer openWindow() throws IOException {
        return config.hasWindow()
                ? new Viewer(
                        config.targets(Target.Window.class).get(0).crt.view(SeparationChoice.forTube(config)),
                        config.notices)
                : null;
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

        /** Adds SECAM's field identification, which the oldest sets need. */
        public Builder secamIdent(boolean secamIdent) {
            config().secamIdent = secamIdent;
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

        public Builder logo(Logo logo) {
            config().logo = logo;
            return this;
        }

        public Builder data(DataServices data) {
            config().data = data;
            return this;
        }

        /** By default that of the video that is playing. */
        public Builder sound(Sound sound) {
            config().sound = sound;
            return this;
        }

        /**
         * Also puts the signal and its sound on a channel. A radio or an FL2000 gets that, and so do SigMF files and bare samples
         * whose format is not that of a composite signal. The standard and the rate are then by default the system's usual ones.
         */
        public Builder rf(Rf rf) {
            config().rf = rf;
            return this;
        }

        /** Plays the picture and its sound from a tape. Text and data are added after it, and stay sharp. */
        public Builder tape(Tape tape) {
            config().tape = tape;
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

        /** Holds a run that has no device to real time, by the system's clock. Like a device, that waits for no source. */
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
