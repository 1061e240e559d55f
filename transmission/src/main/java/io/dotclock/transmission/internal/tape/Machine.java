package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.Response;
import io.dotclock.signal.Tape;
import io.dotclock.signal.Tape.Part;
import java.util.EnumMap;
import java.util.Map;

/**
 * A format's figures. Those of the FM channel are as the vhs-decode project lists them. The rest are typical of makers' data sheets.
 *
 * @param luma how the luma goes on the tape
 * @param figures each part's amount on a good tape, where that is not zero
 */
record Machine(FmChannel luma, Map<Part, Double> figures) {
    /**
     * @param emphasisUs the time constant of the de-emphasis
     * @param emphasisDb how much it takes from high frequencies
     * @param lowMhz the lower end of the band that the heads and their amplifier pass; likewise {@code highMhz}
     * @param videoMhz the filter before the modulator
     */
    record FmChannel(
            double syncTipMhz,
            double whiteMhz,
            double emphasisUs,
            double emphasisDb,
            double lowMhz,
            double highMhz,
            double videoMhz) {
        double deviationMhz() {
            return whiteMhz - syncTipMhz;
        }

        double emphasisGain() {
            return Response.gain(emphasisDb);
        }
    }

    private static final FmChannel VHS_625 = new FmChannel(3.8, 4.8, 1.3, 13.98, 1.3, 5.78, 3.4);
    private static final FmChannel VHS_525 = new FmChannel(3.4, 4.4, 1.3, 13.98, 1.0, 5.4, 3.2);
    private static final FmChannel SVHS = new FmChannel(5.4, 7.0, 1.3, 13.98, 2.0, 8.98, 5.4);
    private static final FmChannel BETAMAX_625 = new FmChannel(3.8, 5.2, 1.3, 12.5, 1.9, 6.1, 3.5);
    private static final FmChannel BETAMAX_525 = new FmChannel(3.6, 4.8, 1.3, 12.5, 1.6, 5.38, 3.2);
    private static final FmChannel VIDEO8 = new FmChannel(4.2, 5.4, 1.3, 11.58, 2.0, 7.9, 3.5);

    static Machine of(Tape.Format format, int lines) {
        Machine vhs = new Machine(
                lines == 625 ? VHS_625 : VHS_525,
                Map.ofEntries(
                        Map.entry(Part.NOISE, 41.0),
                        Map.entry(Part.BANDWIDTH, 2.6),
                        Map.entry(Part.SHARPNESS, 40.0),
                        Map.entry(Part.WHITE_CLIP, 190.0),
                        Map.entry(Part.DARK_CLIP, 45.0),
                        Map.entry(Part.CHROMA_NOISE, 42.0),
                        Map.entry(Part.CHROMA_BANDWIDTH, 0.4),
                        Map.entry(Part.CHROMA_DELAY, 180.0),
                        Map.entry(Part.PHASE_NOISE, 1.5),
                        Map.entry(Part.LINE_AVERAGING, 50.0),
                        Map.entry(Part.JITTER, 12.0),
                        Map.entry(Part.WOBBLE, 35.0),
                        Map.entry(Part.SKEW, 1.5),
                        Map.entry(Part.DROPOUTS, 2.0),
                        Map.entry(Part.COMPENSATION, 80.0),
                        Map.entry(Part.GENERATIONS, 1.0),
                        Map.entry(Part.SOUND_BANDWIDTH, 10.0),
                        Map.entry(Part.HISS, -54.0),
                        Map.entry(Part.FLUTTER, 0.2),
                        Map.entry(Part.SEED, 1.0)));
        return switch (format) {
            case VHS -> vhs;
            case VHS_LP ->
                vhs.but(
                        vhs.luma,
                        Map.of(
                                Part.NOISE,
                                38.5,
                                Part.BANDWIDTH,
                                2.4,
                                Part.CHROMA_NOISE,
                                39.0,
                                Part.PHASE_NOISE,
                                2.5,
                                Part.JITTER,
                                18.0,
                                Part.WOBBLE,
                                50.0,
                                Part.DROPOUTS,
                                5.0,
                                Part.SOUND_BANDWIDTH,
                                7.0,
                                Part.HISS,
                                -51.0,
                                Part.FLUTTER,
                                0.35));
            case VHS_EP ->
                vhs.but(
                        vhs.luma,
                        Map.of(
                                Part.NOISE,
                                36.5,
                                Part.BANDWIDTH,
                                2.2,
                                Part.CHROMA_NOISE,
                                36.0,
                                Part.PHASE_NOISE,
                                3.5,
                                Part.JITTER,
                                24.0,
                                Part.WOBBLE,
                                65.0,
                                Part.DROPOUTS,
                                8.0,
                                Part.SOUND_BANDWIDTH,
                                5.0,
                                Part.HISS,
                                -49.0,
                                Part.FLUTTER,
                                0.5));
            case SVHS ->
                vhs.but(
                        SVHS,
                        Map.of(
                                Part.NOISE,
                                42.0,
                                Part.BANDWIDTH,
                                4.6,
                                Part.SHARPNESS,
                                20.0,
                                Part.WHITE_CLIP,
                                210.0,
                                Part.DARK_CLIP,
                                70.0,
                                Part.CHROMA_NOISE,
                                44.0,
                                Part.JITTER,
                                8.0,
                                Part.WOBBLE,
                                25.0,
                                Part.DROPOUTS,
                                1.0));
            case BETAMAX ->
                vhs.but(
                        lines == 625 ? BETAMAX_625 : BETAMAX_525,
                        Map.of(
                                Part.NOISE,
                                42.5,
                                Part.BANDWIDTH,
                                2.8,
                                Part.CHROMA_BANDWIDTH,
                                0.5,
                                Part.WOBBLE,
                                30.0,
                                Part.SOUND_BANDWIDTH,
                                9.0));
            // Its sound is on an FM carrier, which the heads write.
            case VIDEO8 ->
                vhs.but(
                        VIDEO8,
                        Map.of(
                                Part.NOISE,
                                41.0,
                                Part.BANDWIDTH,
                                2.8,
                                Part.WHITE_CLIP,
                                220.0,
                                Part.DARK_CLIP,
                                90.0,
                                Part.CHROMA_BANDWIDTH,
                                0.5,
                                Part.DROPOUTS,
                                6.0,
                                Part.SOUND_BANDWIDTH,
                                15.0,
                                Part.HISS,
                                -75.0,
                                Part.FLUTTER,
                                0.0));
        };
    }

    /** A part's amount on a tape, with its wear. */
    double amount(Tape tape, Part part) {
        double fresh = tape.amount(part).orElse(figures.getOrDefault(part, 0.0));
        double wear = tape.amount(Part.WEAR).orElse(0) / 100;
        double worn = switch (part) {
            case NOISE, CHROMA_NOISE -> fresh - 7 * wear;
            case HISS -> fresh + 7 * wear;
            case BANDWIDTH -> fresh * (1 - 0.2 * wear);
            case SOUND_BANDWIDTH -> fresh * (1 - 0.4 * wear);
            case JITTER, WOBBLE, PHASE_NOISE, FLUTTER, SKEW -> fresh * (1 + 2 * wear);
            case DROPOUTS -> fresh + 150 * wear * wear;
            default -> fresh;
        };
        return Math.max(part.min(), Math.min(part.max(), worn));
    }

    private Machine but(FmChannel channel, Map<Part, Double> others) {
        Map<Part, Double> all = new EnumMap<>(figures);
        all.putAll(others);
        return new Machine(channel, all);
    }
}
