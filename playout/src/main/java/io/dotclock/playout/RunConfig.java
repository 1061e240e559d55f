package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Fault;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Rf;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import io.dotclock.signal.Tape;
import io.dotclock.signal.internal.Notices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run has been asked for. */
final class RunConfig {
    final Source source;
    final List<Target> targets = new ArrayList<>();
    final List<Path> inputs = new ArrayList<>();
    final Map<Fault, Double> faults = new EnumMap<>(Fault.class);

    @Nullable
    Standard standard;

    @Nullable
    Ratio rateHz;

    boolean progressive;
    boolean testLines;
    boolean secamIdent;
    boolean separateYc;
    boolean pinLevels;
    long fields;

    @Nullable
    Ratio seconds;

    @Nullable
    Osd osd;

    @Nullable
    Logo logo;

    @Nullable
    Rf rf;

    @Nullable
    Tape tape;

    Sound sound = Sound.ofInput();
    DataServices data = DataServices.none();
    boolean realTime;
    Separation separation = Separation.AUTO;

    @Nullable
    Long stillFrame;

    Notices notices = Notices.NONE;
    BooleanSupplier stopWhen = () -> false;

    RunConfig(Source source) {
        this.source = source;
    }

    <T extends Target> List<T> targets(Class<T> kind) {
        return targets.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    boolean hasLength() {
        return fields > 0 || seconds != null;
    }

    boolean hasWindow() {
        return !targets(Target.Window.class).isEmpty();
    }

    boolean hasDevice() {
        return !devices().isEmpty();
    }

    List<Target> devices() {
        return targets.stream()
                .filter(target -> target instanceof Target.Fl2k
                        || target instanceof Target.SoundCard
                        || target instanceof Target.Radio)
                .toList();
    }

    /** Those that act on RF, or the others. */
    Map<Fault, Double> faults(boolean onRf) {
        return faults.entrySet().stream()
                .filter(fault -> fault.getKey().needsRf() == onRf)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Whether the signal must go on whatever its source does. Beside the window or a speaker, a file still gets all of it. */
    boolean isLive() {
        return realTime
                || hasDevice()
                || (targets(Target.File.class).isEmpty()
                        && targets(Target.SoundFile.class).isEmpty()
                        && targets(Target.Data.class).isEmpty());
    }

    /** The files that are read, apart from the source's own. */
    List<Path> otherInputs() {
        return Stream.of(
                        inputs.stream(),
                        Stream.ofNullable(sound.path),
                        Stream.ofNullable(logo).map(given -> given.path))
                .flatMap(paths -> paths)
                .toList();
    }

    boolean wants(Channel pin) {
        return targets(Target.File.class).stream().anyMatch(file -> file.pin == pin);
    }

    /** The signal that the source brings, if it is one. */
    @Nullable
    Signal sourceSignal() {
        return source instanceof Source.VideoInput input
                ? input.signal
                : source instanceof Source.Finished finished ? finished.signal : null;
    }

    Standard standard() {
        Signal given = sourceSignal();
        return standard != null
                ? standard
                : given != null
                        ? given.info().standard()
                        : rf != null ? rf.system().usualStandard() : Standard.PAL;
    }

    /** The rate that the signal has unless a device decides otherwise. */
    Ratio wantedRateHz() {
        Signal given = sourceSignal();
        return rateHz != null
                ? rateHz
                : rf != null
                        ? rf.system().usualRateHz()
                        : given != null ? given.info().rateHz() : standard().fourFscHz();
    }

    void check() {
        checkRf();
        if (targets.stream().allMatch(Target.Speaker.class::isInstance)
                || targets(Target.Window.class).size() > 1
                || targets(Target.Speaker.class).size() > 1) {
            throw new IllegalStateException(
                    "a run needs a target besides a speaker, and can have only one window and one speaker");
        }
        if (source instanceof Source.Finished
                && (osd != null
                        || logo != null
                        || tape != null
                        || !data.isEmpty()
                        || standard != null
                        || progressive
                        || testLines
                        || secamIdent
                        || pinLevels
                        || hasLength()
                        || wants(Channel.CSYN)
                        || wants(Channel.SYNC_JDG))) {
            throw new IllegalStateException("a finished signal cannot be changed; give it as Source.videoInput");
        }
    }

    private void checkRf() {
        String option = Setting.RF.mention();
        if (rf == null
                && (!targets(Target.Radio.class).isEmpty() || !faults(true).isEmpty())) {
            throw new BadInputException(
                    (faults(true).isEmpty() ? "a radio needs " : "mistuning and ghosts need ") + option);
        } else if (rf == null) {
            return;
        }
        if (pinLevels || !targets(Target.SoundCard.class).isEmpty()) {
            throw new BadInputException(option + " cannot be made "
                    + (pinLevels ? "from the levels at a chip's pin" : "with a sound card"));
        }
        if (hasDevice() && rf.visionHz().isEmpty()) {
            throw new BadInputException(
                    "nothing is transmitted until you say where; give " + Setting.RF_CHANNEL.mention());
        }
        if (!hasDevice() && targets(Target.File.class).stream().noneMatch(Target.File::takesIq)) {
            throw new BadInputException("no target takes " + option
                    + "; add a radio, an FL2000, or a .cs8, .cu8, .cs16, .cf32 or .sigmf-data file, or give an I/Q "
                    + Setting.SAMPLE_FORMAT.mention());
        }
    }
}
