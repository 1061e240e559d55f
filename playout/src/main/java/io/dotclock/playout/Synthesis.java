package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.engine.internal.GeneratorConfig;
import io.dotclock.engine.internal.Synthesiser;
import io.dotclock.outputs.internal.picture.StillChoice;
import io.dotclock.playout.internal.player.DataFeeds;
import io.dotclock.playout.internal.player.Programme;
import io.dotclock.playout.internal.player.Replay;
import io.dotclock.playout.internal.watch.InputWatch;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Signal;
import io.dotclock.signal.internal.Resampled;
import io.dotclock.transmission.internal.tape.TapeDeck;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A generator, wired to its picture and its chip. */
final class Synthesis implements Programme {
    /** The last whole frame starts within this time of the end. */
    private static final double LAST_FRAME_SECONDS = 0.1;

    private final RunConfig config;
    private final @Nullable OpenMedia media;
    private final @Nullable OsdBoard osd;
    private final DataFeeds data;
    private final @Nullable Replay input;
    private final Synthesiser generator;
    private final Signal video;

    Synthesis(
            RunConfig config,
            Ratio rateHz,
            @Nullable OpenMedia media,
            @Nullable OsdBoard osd,
            DataFeeds data,
            @Nullable TapeDeck deck,
            UnaryOperator<Signal> unstalled) {
        this.data = data;
        this.config = config;
        this.media = media;
        this.osd = osd;
        Signal given = config.sourceSignal();
        // Text is laid over a recording at video rates, so for a sound card it is the result that is resampled.
        boolean resampleResult = given != null && rateHz.times(2).compareTo(config.wantedRateHz()) < 0;
        Ratio keyingRateHz = resampleResult ? config.wantedRateHz() : rateHz;
        if (given != null && config.progressive) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    "progressive scanning applies only to the chip's own background; the recording keeps its own");
        }
        input = given == null
                ? null
                : Replay.of(given, unstalled.apply(given), keyingRateHz, config.separateYc, config.notices);
        generator = generator(keyingRateHz, rateHz, deck);
        video = resampleResult ? new Resampled(generator, rateHz) : generator;
    }

    @Override
    public Signal video() {
        return video;
    }

    @Override
    public OptionalLong length() {
        return config.hasLength()
                ? generator.length()
                : input != null
                        ? input.length()
                        : media != null ? media.length(video.info().rateHz()) : OptionalLong.empty();
    }

    @Override
    public boolean ends() {
        return config.hasLength() || sourceEnds();
    }

    @Override
    public List<Path> files() {
        return input != null ? input.files() : media != null ? media.files() : List.of();
    }

    @Override
    public StillChoice still() {
        double rateHz = generator.info().rateHz().toDouble();
        if (!config.hasLength()) {
            return StillChoice.from(
                    () -> generator.quietSince().orElse(Long.MAX_VALUE),
                    input != null ? Long.MAX_VALUE : (long) rateHz,
                    false,
                    "a whole frame with the bus quiet; " + Setting.LENGTH.mention() + " takes the last frame instead");
        }
        // A recording or a video may end before the length given, so then any frame could be the last.
        return StillChoice.from(
                () -> sourceEnds() ? 0 : generator.length().orElseThrow() - (long) (LAST_FRAME_SECONDS * rateHz),
                Long.MAX_VALUE,
                true,
                "its last whole field");
    }

    @Override
    public void afterBlock() {
        if (osd != null && osd.awaitsQuiet() && generator.quietSince().isPresent()) {
            osd.report(true, hasPicture());
        }
    }

    @Override
    public void ended(long samples, boolean ranOut) throws IOException {
        data.report();
        if (media != null) {
            media.transport.player().throwFailure();
        }
        if (ranOut && sourceEnds() && samples < generator.length().orElse(0)) {
            config.notices.say(
                    Notice.Kind.ALTERED,
                    String.format(
                            Locale.ROOT,
                            "the signal ended after %.3f s, before the length given",
                            samples / video.info().rateHz().toDouble()));
        }
        if (osd != null) {
            osd.report(generator.quietSince().isPresent(), hasPicture());
        }
    }

    private boolean sourceEnds() {
        return (input != null && input.ends()) || (media != null && media.ends());
    }

    private boolean hasPicture() {
        return !(config.source instanceof Source.Pattern flat && flat.pattern == null);
    }

    private Synthesiser generator(Ratio rateHz, Ratio finalRateHz, @Nullable TapeDeck deck) {
        GeneratorConfig wanted = new GeneratorConfig(config.standard());
        wanted.rateHz = rateHz;
        wanted.progressive = config.progressive;
        wanted.separateYc = config.separateYc;
        wanted.testLines = config.testLines;
        wanted.data.secamIdent = config.secamIdent;
        wanted.csyn = config.wants(Channel.CSYN);
        wanted.syncJudgement = config.wants(Channel.SYNC_JDG);
        wanted.pinLevels = config.pinLevels;
        wanted.fields = config.fields;
        wanted.recorder = deck;
        wanted.seconds = config.seconds;
        wanted.pattern = config.source instanceof Source.Pattern flat ? flat.pattern : null;
        wanted.logo = config.logo == null ? null : config.logo.read(config.notices);
        if (media != null) {
            media.connect(wanted);
        }
        if (input != null) {
            wanted.input = input.video();
            wanted.inputListener = new InputWatch(
                    config.notices, config.standard(), rateHz, config.osd != null && config.osd.hasCaption());
        }
        if (osd != null) {
            osd.connect(wanted);
        }
        data.connect(wanted, media == null ? null : media.transport.player(), media != null && media.isLoneVideo());
        wanted.data.check(wanted.standard, finalRateHz);
        return new Synthesiser(wanted);
    }
}
