package io.dotclock.formats;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.ChipModel;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.bus.BusSource;
import io.dotclock.formats.internal.bus.BusSources;
import io.dotclock.formats.internal.bus.CaptureOptions;
import io.dotclock.signal.Notice;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The traffic in a bus script, or in a VCD, sigrok or CSV capture. It streams from its file, which stays open until this is closed. */
public final class BusFile implements Traffic, AutoCloseable {
    private final BusSource source;

    private BusFile(BusSource source) {
        this.source = source;
    }

    public static Builder builder(Path path, ChipModel model) {
        return new Builder(path, model);
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        return source.play(now, bus);
    }

    /** What was guessed about the file, what it lacks, and each timing rule that it has broken so far. */
    public List<Notice> notices() {
        return Stream.concat(
                        source.notes().stream(), source.timingReport().stream().map(line -> "bus timing: " + line))
                .map(text -> new Notice(Notice.Kind.BUS, text))
                .toList();
    }

    @Override
    public void close() {
        source.close();
    }

    /** By default a capture's channels are found by their names, and its times taken as it states them. */
    public static final class Builder {
        private final Path path;
        private final ChipModel model;
        private String pins = "";
        private @Nullable Ratio rateHz;

        private Builder(Path path, ChipModel model) {
            this.path = path;
            this.model = model;
        }

        /** A capture's channels, as in {@code cs=D0,sclk=D1,sin=D2,rst=none}. */
        public Builder pins(String pins) {
            this.pins = pins;
            return this;
        }

        /** The sample rate of a capture that counts samples. */
        public Builder rateHz(Ratio rateHz) {
            this.rateHz = rateHz;
            return this;
        }

        /**
         * Opens the file.
         *
         * @throws io.dotclock.signal.BadInputException if it cannot be read, or is not of a known kind
         */
        public BusFile open() {
            return new BusFile(BusSources.open(path, model.wordBits(), new CaptureOptions(pins, rateHz)));
        }
    }
}
