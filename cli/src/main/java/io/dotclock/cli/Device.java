package io.dotclock.cli;

import io.dotclock.dsp.Ratio;
import io.dotclock.outputs.internal.live.AudioSink;
import io.dotclock.outputs.internal.live.DacWiring;
import io.dotclock.outputs.internal.live.Fl2kSink;
import io.dotclock.outputs.internal.live.LiveSink;
import io.dotclock.outputs.internal.live.SoundCard;
import io.dotclock.platform.internal.Fl2kDevice;
import io.dotclock.platform.internal.Fl2kException;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.SignalInfo;
import java.io.Closeable;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one target of a run that plays in real time. It is opened first, because it decides the signal's rate. */
abstract class Device implements Closeable {
    private static final String SLOW_AUDIO = "audio:slow";
    static final List<String> NAMES = List.of("fl2k", "audio", SLOW_AUDIO);

    final DeviceOptions options;
    final Messages messages;

    private Device(DeviceOptions options, Messages messages) {
        this.options = options;
        this.messages = messages;
    }

    /** The path that stands for a target. On Windows none can hold a colon, so one device goes by another spelling. */
    static Path targetNamed(String name, Function<String, Path> toPath) {
        try {
            return toPath.apply(name);
        } catch (InvalidPathException e) {
            if (name.equals(SLOW_AUDIO)) {
                return toPath.apply("audio (slow)");
            }
            throw e;
        }
    }

    static boolean isNamedBy(Path target) {
        return NAMES.stream().anyMatch(name -> targetNamed(name, Path::of).equals(target));
    }

    /** Null if no target is a device. {@code wantedHz} is the rate that the signal would have without one. */
    static @Nullable Device open(List<Path> targets, DeviceOptions options, Ratio wantedHz, Messages messages)
            throws IOException {
        List<String> names =
                targets.stream().filter(Device::isNamedBy).map(Path::toString).toList();
        if (names.size() > 1) {
            throw new BadInputException(
                    "two devices cannot share a signal, since each has its own clock; choose one of "
                            + String.join(" and ", names));
        }
        if (names.isEmpty()) {
            return null;
        }
        return names.get(0).equals("fl2k")
                ? new Adapter(options, wantedHz, messages)
                : new Card(options, wantedHz, !names.get(0).equals("audio"), messages);
    }

    /** The rate that the signal must have. */
    abstract Ratio rateHz();

    /** Also tells the user what will come out. */
    abstract LiveSink sink(SignalInfo info);

    private static final class Adapter extends Device implements Fl2kSink.Reporter {
        private static final double MAX_RATE_ERROR = 0.05;

        private final AdapterAdvice advice = AdapterAdvice.forThisMachine();
        private final Fl2kDevice adapter;
        private final Ratio rateHz;

        Adapter(DeviceOptions options, Ratio wantedHz, Messages messages) throws IOException {
            super(options, messages);
            int index = options.adapterIndex();
            advice.doubt().ifPresent(doubt -> messages.say(doubt + "; trying all the same"));
            try {
                adapter = Fl2kDevice.open(index);
            } catch (Fl2kException e) {
                throw explain(e);
            }
            try {
                rateHz = options.trueRateHz(adapter.setRateHz((int) wantedHz.times(1, RoundingMode.HALF_UP)));
                if (Math.abs(rateHz.toDouble() / wantedHz.toDouble() - 1) > MAX_RATE_ERROR) {
                    throw new BadInputException("the FL2000 cannot run at " + Messages.rate(wantedHz.toDouble())
                            + "; its nearest rate is " + Messages.rate(rateHz.toDouble()));
                }
            } catch (Fl2kException e) {
                adapter.close();
                throw explain(e);
            } catch (RuntimeException e) {
                adapter.close();
                throw e;
            }
        }

        @Override
        Ratio rateHz() {
            return rateHz;
        }

        @Override
        LiveSink sink(SignalInfo info) {
            DacWiring wiring = options.wiring(info);
            messages.say(String.format(
                    Locale.ROOT, "FL2000 at %.0f samples a second; %s", rateHz.toDouble(), wiring.describe(info)));
            return new Fl2kSink(adapter, info, wiring, messages::say, this, Interruption::requested);
        }

        @Override
        public void linkIsSlow(double carriedHz) {
            messages.say(advice.slowLink(carriedHz, rateHz.toDouble()));
        }

        @Override
        public IOException explain(Fl2kException failure) {
            return new IOException(advice.explain(failure), failure);
        }

        @Override
        public void close() {
            adapter.close();
        }
    }

    private static final class Card extends Device {
        private static final Ratio USUAL_RATE_HZ = Ratio.of(192_000);
        private static final Ratio MAX_RATE_HZ = Ratio.of(768_000);

        private final SoundCard card;
        private final Ratio cardRateHz;
        private final Ratio rateHz;

        Card(DeviceOptions options, Ratio wantedHz, boolean slow, Messages messages) throws IOException {
            super(options, messages);
            cardRateHz = options.audioRate != null
                    ? Quantities.rateHz("--audio-rate", options.audioRate, null)
                    : wantedHz.compareTo(MAX_RATE_HZ) <= 0 ? wantedHz : USUAL_RATE_HZ;
            if (cardRateHz.denominator() != 1 || cardRateHz.compareTo(MAX_RATE_HZ) > 0) {
                throw new BadInputException(
                        "a sound card needs a whole rate of at most 768k, such as --audio-rate 192k");
            }
            rateHz = slow ? wantedHz : cardRateHz;
            card = SoundCard.open(options.device, (int) cardRateHz.numerator());
        }

        @Override
        Ratio rateHz() {
            return rateHz;
        }

        @Override
        LiveSink sink(SignalInfo info) {
            LiveSink sink = new AudioSink(card, info, options.audioGain(), messages::say, Interruption::requested);
            String effect = rateHz.equals(cardRateHz)
                    ? String.format(
                            Locale.ROOT,
                            "a line has only %.0f samples, so colour, text and all but the coarsest picture are lost; audio:slow keeps them",
                            rateHz.toDouble() / info.standard().lineRateHz().toDouble())
                    : String.format(
                            Locale.ROOT,
                            "every sample is played, %.1f times slower than real time",
                            rateHz.toDouble() / cardRateHz.toDouble());
            messages.say(card.name() + " at " + Messages.rate(cardRateHz.toDouble()) + ": " + effect);
            return sink;
        }

        @Override
        public void close() {
            card.close();
        }
    }
}
