package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.platform.internal.Hackrf;
import io.dotclock.platform.internal.SoapyRadio;
import io.dotclock.platform.internal.Transmitter;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Rf;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A software-defined radio as a run's device. */
public final class RadioOutput implements Device {
    /** Comes before anything is sent. */
    static final String CAUTION =
            "connect it to the television by a cable and an attenuator, never to an aerial; this has not been tried with a real radio";

    private static final double MAX_RATE_ERROR = 0.05;
    private static final long GRACE_MS = 500;

    /** What the user asks of it. */
    public static final class Settings {
        public boolean soapy;
        public @Nullable String choice;
        public double gainDb;
        public @Nullable String antenna;
        public double crystalPpm;
    }

    private final Settings settings;
    private final Rf rf;
    private final Notices notices;
    private final Transmitter radio;
    private final Ratio rateHz;
    private final SampleFormat format;
    private final CountDownLatch closed = new CountDownLatch(1);

    /** Stops the carrier even if the run's thread is stuck when the process is told to end. */
    private final Thread lastResort;

    public RadioOutput(Settings settings, Rf rf, Ratio wantedHz, Notices notices) throws IOException {
        this.settings = settings;
        this.rf = rf;
        this.notices = notices;
        Crystal.check(settings.crystalPpm);
        Transmitter.Setup setup = new Transmitter.Setup(
                wantedHz.toDouble(),
                rf.visionHz().orElseThrow() / (1 + settings.crystalPpm / 1e6),
                settings.gainDb,
                settings.antenna);
        radio = settings.soapy
                ? SoapyRadio.open(settings.choice, setup)
                : Hackrf.open(settings.choice, checkedForHackrf(setup));
        if (!(Math.abs(radio.rateHz() / wantedHz.toDouble() - 1) <= MAX_RATE_ERROR)) {
            radio.close();
            throw new BadInputException(radio.name() + " cannot run at " + Rates.inWords(wantedHz.toDouble())
                    + "; its nearest rate is " + Rates.inWords(radio.rateHz()));
        }
        rateHz = Crystal.rateHz(radio.rateHz(), settings.crystalPpm);
        format = radio.takesFloats() ? SampleFormat.CF32 : SampleFormat.CS8;
        lastResort = new Thread(this::closeSoon, "radio off");
        Runtime.getRuntime().addShutdownHook(lastResort);
    }

    /** The serial numbers of the HackRFs, or SoapySDR's arguments for its devices, by index. */
    public static List<String> list(boolean soapy) throws IOException {
        return soapy ? SoapyRadio.list() : Hackrf.list();
    }

    @Override
    public Ratio rateHz() {
        return rateHz;
    }

    @Override
    public LiveSink sink(SignalInfo info, SoundTrack sound, BooleanSupplier stopRequested) {
        notices.say(
                Notice.Kind.DEVICE,
                String.format(
                        Locale.ROOT,
                        "%s sends %s, with %.0f dB of gain; %s",
                        radio.name(),
                        rf,
                        settings.gainDb,
                        CAUTION));
        return new RadioSink(radio, format, notices, stopRequested);
    }

    @Override
    public Tally tally(SignalInfo info, long samples) {
        return Tally.ofSamples(radio.name(), rateHz, samples, format, List.of(), false);
    }

    @Override
    public void close() {
        radio.close();
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(lastResort);
        } catch (IllegalStateException ending) {
            // It is running, and will find nothing left to do.
        }
    }

    private void closeSoon() {
        try {
            if (!closed.await(GRACE_MS, TimeUnit.MILLISECONDS)) {
                radio.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Transmitter.Setup checkedForHackrf(Transmitter.Setup setup) {
        if (setup.rateHz() > Hackrf.MAX_RATE_HZ || setup.centreHz() > Hackrf.MAX_CENTRE_HZ) {
            throw new BadInputException("a HackRF goes up to 20 MS/s and to 6 GHz");
        }
        if (!(setup.gainDb() >= 0 && setup.gainDb() <= Hackrf.MAX_GAIN_DB)) {
            throw new BadInputException(Setting.TX_GAIN.mention() + " can be from 0 to 47 dB on a HackRF");
        }
        return setup;
    }
}
