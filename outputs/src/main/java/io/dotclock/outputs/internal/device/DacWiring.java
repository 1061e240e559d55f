package io.dotclock.outputs.internal.device;

import io.dotclock.formats.internal.samples.SampleEncoder;
import io.dotclock.platform.internal.Fl2kDevice;
import io.dotclock.signal.Channel;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Which of the FL2000's DACs carry what, and on what scale.
 *
 * @param videoDac 0 to 2 for red, green and blue
 * @param chromaDac used only for a Y/C signal, whose chroma rests on 128
 * @param blankingCode the code of a zero sample
 */
record DacWiring(int videoDac, int chromaDac, double codesPerVolt, int blankingCode) {
    static final int CHROMA_CODE = SampleEncoder.u8Zero(Channel.CHROMA);

    private static final List<String> NAMES = List.of("red", "green", "blue");
    private static final int MAX_CODE = 255;

    /** The scale that puts the sync tip at code 0 and white at full scale. */
    static DacWiring fullScale(int videoDac, int chromaDac, Standard standard) {
        StandardParameters.Levels levels = StandardParameters.of(standard).levels();
        int blanking = (int) Math.ceil(MAX_CODE * levels.syncMv() / (levels.syncMv() + levels.whiteMv()));
        return new DacWiring(videoDac, chromaDac, (MAX_CODE - blanking) * 1000 / levels.whiteMv(), blanking);
    }

    /** What a voltmeter would find on the plug. */
    String describe(SignalInfo info) {
        StandardParameters.Levels levels =
                StandardParameters.of(info.standard()).levels();
        String video = String.format(
                Locale.ROOT,
                "%s on %s: sync %.2f V, blanking %.2f V, white %.2f V into 75 ohms",
                info.separateYc() ? "luma" : "composite",
                pin(videoDac),
                volts(-levels.syncMv()),
                volts(0),
                volts(levels.whiteMv()));
        return info.separateYc()
                ? String.format(
                        Locale.ROOT,
                        "%s; chroma on %s, resting on %.2f V",
                        video,
                        pin(chromaDac),
                        CHROMA_CODE * Fl2kDevice.FULL_SCALE_VOLTS / MAX_CODE)
                : video;
    }

    /** Those that carry no video. */
    int[] spareDacs(SignalInfo info) {
        return IntStream.range(0, Fl2kDevice.CHANNELS)
                .filter(dac -> dac != videoDac && !(info.separateYc() && dac == chromaDac))
                .toArray();
    }

    static String pin(int dac) {
        return "VGA pin " + (dac + 1) + " (" + NAMES.get(dac) + ", ground on pin " + (dac + 6) + ")";
    }

    private double volts(double signalMv) {
        return Math.max(0, Math.min(MAX_CODE, blankingCode + signalMv / 1000 * codesPerVolt))
                * Fl2kDevice.FULL_SCALE_VOLTS
                / MAX_CODE;
    }
}
