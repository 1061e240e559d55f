package io.dotclock.outputs.internal.device;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Tally;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.sound.SoundTrack;
import java.io.IOException;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A sound card as a run's device, playing the signal itself. */
public final class CardOutput implements Device {
    private static final Ratio USUAL_RATE_HZ = Ratio.of(192_000);
    private static final Ratio MAX_RATE_HZ = Ratio.of(768_000);

    private static final double BUFFER_SECONDS = 0.25;

    /** What the user asks of it. */
    public static final class Settings {
        public @Nullable String choice;
        public @Nullable Ratio rateHz;
        public boolean slow;
        public double gain = 1;
    }

    private final Settings settings;
    private final Notices notices;
    private final SoundCard card;
    private final Ratio cardRateHz;
    private final Ratio rateHz;

    public CardOutput(Settings settings, Ratio wantedHz, Notices notices) throws IOException {
        this.settings = settings;
        this.notices = notices;
        cardRateHz = settings.rateHz != null
                ? settings.rateHz
                : wantedHz.compareTo(MAX_RATE_HZ) <= 0 ? wantedHz : USUAL_RATE_HZ;
        if (cardRateHz.denominator() != 1 || cardRateHz.compareTo(MAX_RATE_HZ) > 0) {
            throw new BadInputException("a sound card needs a whole rate of at most 768k, such as "
                    + Setting.CARD_RATE.mention() + " 192k");
        }
        rateHz = settings.slow ? wantedHz : cardRateHz;
        card = SoundCard.open(
                settings.choice,
                (int) cardRateHz.numerator(),
                BUFFER_SECONDS,
                "try another " + Setting.CARD_RATE.mention() + " or " + Setting.DEVICE.mention());
    }

    @Override
    public Ratio rateHz() {
        return rateHz;
    }

    @Override
    public LiveSink sink(SignalInfo info, SoundTrack sound, BooleanSupplier stopRequested) {
        String effect = rateHz.equals(cardRateHz)
                ? String.format(
                        Locale.ROOT,
                        "a line has only %.0f samples, so colour, text and all but the coarsest picture are lost; %s keeps them",
                        rateHz.toDouble() / info.standard().lineRateHz().toDouble(),
                        Setting.SLOW_CARD.mention())
                : String.format(
                        Locale.ROOT,
                        "every sample is played, %.1f times slower than real time",
                        rateHz.toDouble() / cardRateHz.toDouble());
        notices.say(Notice.Kind.DEVICE, card.name() + " at " + Rates.inWords(cardRateHz.toDouble()) + ": " + effect);
        return new AudioSink(card, info, settings.gain, notices, stopRequested);
    }

    @Override
    public Tally tally(SignalInfo info, long samples) {
        return Tally.ofSamples(
                card.name(),
                rateHz,
                samples,
                SampleFormat.S16,
                info.channels().subList(0, info.videoChannels()),
                false);
    }

    @Override
    public void close() {
        card.close();
    }
}
