package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.formats.internal.samples.SampleEncoder;
import io.dotclock.platform.internal.Fl2kDevice;
import io.dotclock.platform.internal.Fl2kException;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An FL2000 as a run's device. */
public final class Fl2kOutput implements Device, Fl2kSink.Reporter {
    private static final double MAX_RATE_ERROR = 0.05;

    /** What the user asks of it. DACs count from 0 at red. */
    public static final class Settings {
        public int index;
        public int videoDac;
        public @Nullable Integer chromaDac;
        public double gain = 1;
        public boolean fullScale;
        public int offsetCodes;
        public double crystalPpm;
        public boolean sound;
    }

    private final AdapterAdvice advice = AdapterAdvice.forThisMachine();
    private final Settings settings;
    private final Notices notices;
    private final Fl2kDevice adapter;
    private final Ratio rateHz;

    public Fl2kOutput(Settings settings, Ratio wantedHz, Notices notices) throws IOException {
        this.settings = settings;
        this.notices = notices;
        Crystal.check(settings.crystalPpm);
        advice.doubt().ifPresent(doubt -> notices.say(Notice.Kind.DEVICE, doubt + "; trying all the same"));
        try {
            adapter = Fl2kDevice.open(settings.index);
        } catch (Fl2kException e) {
            throw explain(e);
        }
        try {
            int reportedHz = adapter.setRateHz((int) wantedHz.times(1, RoundingMode.HALF_UP));
            rateHz = Crystal.rateHz(reportedHz, settings.crystalPpm);
        } catch (Fl2kException e) {
            adapter.close();
            throw explain(e);
        }
        if (Math.abs(rateHz.toDouble() / wantedHz.toDouble() - 1) > MAX_RATE_ERROR) {
            adapter.close();
            throw new BadInputException("the FL2000 cannot run at " + Rates.inWords(wantedHz.toDouble())
                    + "; its nearest rate is " + Rates.inWords(rateHz.toDouble()));
        }
    }

    /** The adapters' names, by index. */
    public static List<String> list() throws IOException {
        try {
            return Fl2kDevice.list();
        } catch (Fl2kException e) {
            throw new IOException(AdapterAdvice.forThisMachine().explain(e), e);
        }
    }

    public static Optional<String> doubt() {
        return AdapterAdvice.forThisMachine().doubt();
    }

    @Override
    public Ratio rateHz() {
        return rateHz;
    }

    @Override
    public LiveSink sink(SignalInfo info, SoundTrack sound, BooleanSupplier stopRequested) {
        DacWiring wiring = wiring(info);
        DacSound spare = new DacSound(settings.sound ? wiring.spareDacs(info) : new int[0], sound, rateHz);
        notices.say(
                Notice.Kind.DEVICE,
                String.format(
                        Locale.ROOT,
                        "FL2000 at %.0f samples a second; %s",
                        rateHz.toDouble(),
                        wiring.describe(info) + spare.describe()));
        return sink(info, wiring, spare, stopRequested);
    }

    LiveSink sink(SignalInfo info, DacWiring wiring, DacSound spare, BooleanSupplier stopRequested) {
        return new Fl2kSink(adapter, info, wiring, spare, notices, this, stopRequested);
    }

    @Override
    public Tally tally(SignalInfo info, long samples) {
        return Tally.ofSamples(
                "the FL2000",
                rateHz,
                samples,
                SampleFormat.U8,
                info.channels().subList(0, info.videoChannels()),
                false);
    }

    @Override
    public void linkIsSlow(double carriedHz) {
        notices.say(Notice.Kind.DEVICE, advice.slowLink(carriedHz, rateHz.toDouble()));
    }

    @Override
    public IOException explain(Fl2kException failure) {
        return new IOException(advice.explain(failure), failure);
    }

    @Override
    public void close() {
        adapter.close();
    }

    private DacWiring wiring(SignalInfo info) {
        int video = settings.videoDac;
        int chroma = Objects.requireNonNullElse(settings.chromaDac, (video + 1) % Fl2kDevice.CHANNELS);
        if (info.separateYc() && chroma == video) {
            throw new BadInputException(Setting.DACS.mention() + " name the same DAC");
        }
        DacWiring wiring = settings.fullScale
                ? DacWiring.fullScale(video, chroma, info.standard())
                : new DacWiring(video, chroma, SampleEncoder.U8_CODES_PER_VOLT * settings.gain, (int)
                        Math.round(SampleEncoder.u8Zero(Channel.COMPOSITE) * settings.gain));
        long blanking = (long) wiring.blankingCode() + settings.offsetCodes;
        if (blanking < 0 || blanking > 255) {
            throw new BadInputException(Setting.GAIN.mention() + " and " + Setting.OFFSET.mention()
                    + " put blanking at code " + blanking + ", outside the DAC's 0 to 255");
        }
        return new DacWiring(video, chroma, wiring.codesPerVolt(), (int) blanking);
    }
}
