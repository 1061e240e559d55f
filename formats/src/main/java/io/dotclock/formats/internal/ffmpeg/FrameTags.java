package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.FrameLayout;
import io.dotclock.formats.internal.clip.ToneMap;
import io.dotclock.picture.ColourMatrix;
import io.dotclock.picture.MovieFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What ffmpeg's {@code showinfo} filter says of a frame.
 *
 * @param rateHz null if ffmpeg knows none
 * @param scan {@code P}, {@code T} or {@code B}
 */
record FrameTags(
        String pixels,
        double pixelAspect,
        int width,
        int height,
        String scan,
        @Nullable Ratio rateHz,
        ColourTags colours) {
    /** In ffmpeg's names. */
    record ColourTags(String range, String matrix, String primaries, String transfer) {
        static final ColourTags UNKNOWN = new ColourTags("", "", "", "");
    }

    private static final double MAX_PIXEL_ASPECT = 16;
    private static final Ratio USUAL_RATE_HZ = Ratio.of(25);

    /** No interlaced video has so many frames, so it is a rate of fields. */
    private static final double MAX_INTERLACED_RATE_HZ = 40;

    FrameTags with(ColourTags other) {
        return new FrameTags(pixels, pixelAspect, width, height, scan, rateHz, other);
    }

    /** One that cannot be meant is taken for square. */
    FrameTags withPixelAspect(double aspect) {
        return new FrameTags(
                pixels,
                Math.max(aspect, 1 / aspect) > MAX_PIXEL_ASPECT ? 1 : aspect,
                width,
                height,
                scan,
                rateHz,
                colours);
    }

    /** That of the frames, for a stream that has not been brought to a steady one. */
    Ratio likelyRateHz() {
        Ratio rate = Objects.requireNonNullElse(rateHz, USUAL_RATE_HZ);
        return !scan.equals("P") && rate.toDouble() > MAX_INTERLACED_RATE_HZ ? rate.dividedBy(Ratio.of(2)) : rate;
    }

    /** {@code matrix} is null to go by the tags, and {@code frameRateHz} for a still. */
    FrameLayout layout(Probe probe, @Nullable ColourMatrix matrix, @Nullable Ratio frameRateHz) {
        boolean halved = pixels.contains("420");
        MovieFormat.Colours coding = new MovieFormat.Colours(
                matrix != null ? matrix : probe.matrix(colours.matrix, width, height),
                pixels.startsWith("yuvj") || colours.range.equals("pc"),
                pixels.contains("444") ? 1 : pixels.contains("411") ? 4 : 2,
                halved ? 2 : 1,
                !halved || pixels.contains("p10") || (probe.isCosited() && !pixels.startsWith("yuvj")));
        MovieFormat.Scan order = switch (frameRateHz == null ? "P" : scan) {
            case "T" -> MovieFormat.Scan.TOP_FIRST;
            case "B" -> MovieFormat.Scan.BOTTOM_FIRST;
            default -> MovieFormat.Scan.PROGRESSIVE;
        };
        return new FrameLayout(
                new MovieFormat(width, height, pixelAspect, coding, order, frameRateHz),
                3,
                pixels.contains("p10") ? 10 : 8);
    }

    /** Null unless the frame is HDR. */
    @Nullable
    ToneMap toneMap() {
        boolean bt2020 = !colours.primaries.equals("bt709");
        return switch (colours.transfer) {
            case "smpte2084" -> new ToneMap(ToneMap.Transfer.PQ, bt2020);
            case "arib-std-b67" -> new ToneMap(ToneMap.Transfer.HLG, bt2020);
            default -> null;
        };
    }
}
