package io.dotclock.engine.internal;

import io.dotclock.bus.Traffic;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.InputState;
import io.dotclock.engine.TestPattern;
import io.dotclock.engine.internal.vbi.DataPlan;
import io.dotclock.picture.MovieFormat;
import io.dotclock.picture.internal.LogoImage;
import io.dotclock.picture.internal.PictureFeed;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Signal;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.Recorder;
import io.dotclock.signal.internal.ScanModes;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.vbi.WideScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a generator has been asked for, and the signal that follows from it. */
public final class GeneratorConfig {
    /** The chips swing twice the standard level, so that a 75 Ω resistor in series brings them down to it. */
    private static final double PIN_GAIN = 2;

    private static final double CHROMA_PIN_VOLTS = 2.5;

    public final Standard standard;
    public final List<Traffic> traffic = new ArrayList<>();
    public final DataPlan data = new DataPlan();
    public Ratio rateHz;
    public boolean progressive;

    public @Nullable TestPattern pattern;

    public @Nullable PictureFeed pictures;

    /** The share by which those are made smaller. */
    public double underscan;

    public @Nullable LogoImage logo;
    public boolean testLines;

    public @Nullable Signal input;

    public InputState.Listener inputListener = (state, sample) -> {};

    public Recorder.@Nullable Maker recorder;
    public @Nullable ChipCore chip;

    public boolean pinLevels;
    public boolean separateYc;
    public boolean csyn;
    public boolean syncJudgement;
    public long fields;

    public @Nullable Ratio seconds;

    public GeneratorConfig(Standard standard) {
        this.standard = standard;
        rateHz = standard.fourFscHz();
    }

    /** Refuses what cannot be made, and takes the rate from the recording if there is one. */
    void settle() {
        long sources =
                Stream.of(pattern, pictures, input).filter(Objects::nonNull).count();
        if (sources > 1 || (chip == null && (sources == 0 || !traffic.isEmpty()))) {
            throw new IllegalStateException(
                    "give a chip, or one of a pattern, a movie and an input, or both; and a chip for any traffic");
        }
        if (syncJudgement && (chip == null || !chip.model().takesCommands())) {
            throw new BadInputException("only the LC74730M has a SYNC_JDG pin");
        }
        if (data.secamIdent && (standard != Standard.SECAM || input != null)) {
            throw new BadInputException(
                    input != null
                            ? "a recording under the text keeps its own blanking, so it cannot be given field identification"
                            : "field identification is SECAM's, and this signal is " + standard);
        }

        if (input == null) {
            return;
        }
        rateHz = input.info().rateHz();
        if (testLines || pinLevels) {
            throw new BadInputException(
                    "a recording under the text keeps its own blanking and levels, so it cannot have test lines or pin levels");
        }
        if (logo != null) {
            throw new BadInputException(
                    "a logo can be laid over a pattern, a picture or a video, but not over a recording");
        }
        if (separateYc != input.info().separateYc()) {
            throw new BadInputException(
                    separateYc
                            ? "the recording is composite, so the result cannot be Y/C"
                            : "the recording is Y/C, so the result must be too");
        }
        if (rateHz.toDouble() < Rates.MIN_DRAWING_HZ) {
            throw new BadInputException("text can be laid over a recording only at 12M or more; resample it, as with "
                    + Setting.RATE.mention() + " 13.5M");
        }
    }

    /** Whether the raster stands for a 16:9 screen while it shows a picture of this format, or with null a pattern. */
    public boolean isAnamorphic(@Nullable MovieFormat format) {
        return data.wideScreen == WideScreen.SIXTEEN_BY_NINE
                || (data.wideScreen == WideScreen.AUTO
                        && format != null
                        && format.width() * format.pixelAspect() / format.height() > 14.0 / 9);
    }

    /** The same for what is on air. */
    boolean isAnamorphic() {
        return isAnamorphic(pictures == null || pictures.isOffAir() ? null : pictures.format());
    }

    /** How a pattern or a picture is scanned. */
    public LineMap frame() {
        ScanModes frames = StandardParameters.of(standard).frames();
        return progressive ? frames.progressive() : frames.interlaced();
    }

    public boolean inColour() {
        return StandardParameters.of(standard).carriesColour(rateHz);
    }

    /** The samples' levels against the standard's. */
    public double gain() {
        return pinLevels && chip != null
                ? 1000
                        * chip.levels().syncDepthVolts()
                        / PIN_GAIN
                        / StandardParameters.of(standard).levels().syncMv()
                : 1;
    }

    /** From black to white. */
    public double spanCodes() {
        StandardParameters.Levels levels = StandardParameters.of(standard).levels();
        return gain() * (levels.whiteMv() - levels.blackMv()) * Scale.CODES_PER_VOLT / 1000;
    }

    SignalInfo info(Ratio atRateHz) {
        List<Channel> channels =
                new ArrayList<>(separateYc ? List.of(Channel.LUMA, Channel.CHROMA) : List.of(Channel.COMPOSITE));
        if (csyn) {
            channels.add(Channel.CSYN);
        }
        if (syncJudgement) {
            channels.add(Channel.SYNC_JDG);
        }
        return new SignalInfo(
                standard, atRateHz, channels, channels.stream().map(this::scale).toList());
    }

    private Scale scale(Channel channel) {
        if (channel == Channel.CSYN || channel == Channel.SYNC_JDG) {
            return SyncOutput.SCALE;
        }
        if (input != null) {
            return input.info().scales().get(channel == Channel.CHROMA ? 1 : 0);
        }
        if (!pinLevels || chip == null) {
            return Scale.STANDARD;
        }
        return new Scale(
                channel == Channel.CHROMA ? CHROMA_PIN_VOLTS : chip.levels().pedestalVolts(),
                PIN_GAIN / Scale.CODES_PER_VOLT);
    }
}
