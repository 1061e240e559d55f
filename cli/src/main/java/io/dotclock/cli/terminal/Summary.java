package io.dotclock.cli.terminal;

import io.dotclock.dsp.Ratio;
import io.dotclock.playout.Output;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Rf;
import io.dotclock.signal.Standard;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says what a run has written, in a line for each target. */
public final class Summary {
    private Summary() {}

    /** {@code rf} is the run's channel, if it has one. */
    public static String of(Output output, Standard standard, @Nullable Rf rf) {
        return switch (output.kind()) {
            case BARE_SAMPLES ->
                "wrote " + samples(output, standard, rf) + "; read it back with " + optionsToRead(output, standard);
            case SIGNAL_FILE -> "wrote " + samples(output, standard, rf);
            case STILL -> "wrote " + pictures(output, standard) + ", one frame";
            case VIDEO ->
                String.format(
                        Locale.ROOT,
                        "wrote %s, %s frames a second, %d frames in %.3f s%s",
                        pictures(output, standard),
                        decimal(output.rateHz()),
                        output.count(),
                        output.seconds(),
                        output.hasSound() ? ", with sound" : "");
            case DEVICE -> "played through " + samples(output, standard, rf);
            case DATA -> "wrote " + output.name() + ": " + things(output);
            case SOUND_FILE -> "wrote " + sound(output);
            case SPEAKER -> "played through " + sound(output);
            case WINDOW -> "showed in " + samples(output, standard, rf);
        };
    }

    private static String samples(Output output, Standard standard, @Nullable Rf rf) {
        List<Channel> channels = output.channels();
        return String.format(
                Locale.ROOT,
                "%s: %s%s, %s samples a second, %s, %.3f s",
                output.name(),
                standard,
                channels.isEmpty()
                        ? " in " + rf
                        : channels.size() > 1
                                ? " Y/C"
                                : channels.contains(Channel.COMPOSITE) ? "" : " " + channels.get(0),
                decimal(output.rateHz()),
                Wording.nameOf(output.sampleFormat().orElseThrow()),
                output.seconds());
    }

    private static String sound(Output output) {
        return String.format(
                Locale.ROOT,
                "%s: stereo sound, %s samples a second, s16, %.3f s",
                output.name(),
                decimal(output.rateHz()),
                output.seconds());
    }

    private static String pictures(Output output, Standard standard) {
        return output.name() + ": decoded " + standard + ", " + output.width() + "x" + output.height();
    }

    private static String optionsToRead(Output output, Standard standard) {
        return "--standard " + Wording.nameOf(standard) + " --rate " + output.rateHz() + " --format "
                + Wording.nameOf(output.sampleFormat().orElseThrow())
                + (output.channels().size() > 1 ? " --yc" : "");
    }

    private static String decimal(Ratio rateHz) {
        return BigDecimal.valueOf(rateHz.toDouble())
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String things(Output output) {
        String name = output.name().toLowerCase(Locale.ROOT);
        return output.count()
                + (name.endsWith(".t42")
                        ? " teletext packet"
                        : name.endsWith(".srt")
                                ? " subtitle"
                                : name.endsWith(".scc") ? " caption word" : " teletext subpage")
                + (output.count() == 1 ? "" : "s");
    }
}
