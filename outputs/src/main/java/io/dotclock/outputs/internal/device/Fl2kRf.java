package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Rf;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Sink;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.sound.SoundTrack;
import io.dotclock.transmission.internal.rf.DacPlan;
import io.dotclock.transmission.internal.rf.Upconverter;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;

/** An FL2000 as a run's device for RF, which it reaches by one of its DAC's images. */
public final class Fl2kRf implements Device {
    private static final int MIDDLE_CODE = 128;

    private final Fl2kOutput.Settings settings;
    private final Rf rf;
    private final Notices notices;
    private final Fl2kOutput adapter;
    private final DacPlan plan;

    public Fl2kRf(Fl2kOutput.Settings settings, Rf rf, Notices notices) throws IOException {
        this.settings = settings;
        this.rf = rf;
        this.notices = notices;
        if (settings.gain > 1 || settings.offsetCodes != 0 || settings.sound) {
            throw new BadInputException("RF fills the DAC's range and has its own sound; leave out "
                    + Setting.OFFSET.mention() + ", sound on the spare DACs, and a gain above 1");
        }
        DacPlan nominal = DacPlan.choose(rf.visionHz().orElseThrow());
        adapter = new Fl2kOutput(settings, Ratio.of(Math.round(nominal.rateHz())), notices);
        plan = nominal.at(adapter.rateHz().toDouble());
    }

    @Override
    public Ratio rateHz() {
        return adapter.rateHz().dividedBy(Ratio.of(plan.factor()));
    }

    @Override
    public LiveSink sink(SignalInfo info, SoundTrack sound, BooleanSupplier stopRequested) {
        notices.say(
                Notice.Kind.DEVICE,
                "the FL2000 sends " + rf + " from " + DacWiring.pin(settings.videoDac) + ", at "
                        + Rates.inWords(plan.rateHz()) + ": " + plan.describe() + "; " + RadioOutput.CAUTION);
        return adapter.sink(
                new SignalInfo(info.standard(), adapter.rateHz(), List.of(Channel.COMPOSITE), List.of(Scale.STANDARD)),
                new DacWiring(settings.videoDac, settings.videoDac, (MIDDLE_CODE - 1) * settings.gain, MIDDLE_CODE),
                new DacSound(new int[0], sound, adapter.rateHz()),
                stopRequested);
    }

    @Override
    public Sink inlet(LiveSink sink) {
        return new Upconverter(plan, sink);
    }

    @Override
    public Tally tally(SignalInfo info, long samples) {
        return Tally.ofSamples(
                "the FL2000", adapter.rateHz(), samples * plan.factor(), SampleFormat.U8, List.of(), false);
    }

    @Override
    public void close() {
        adapter.close();
    }
}
