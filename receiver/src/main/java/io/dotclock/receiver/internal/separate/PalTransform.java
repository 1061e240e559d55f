package io.dotclock.receiver.internal.separate;

import java.util.Arrays;
import java.util.Objects;

/**
 * Finds PAL's chroma by the symmetry of its spectrum, in tiles that span points, lines and fields and overlap by half
 * each way. The idea is that of Jim Easterbrook's Transform PAL decoder at the BBC.
 */
public final class PalTransform implements FrameSeparator {
    private static final int TILE_FRAMES = 4;
    private static final int HOP_FRAMES = TILE_FRAMES / 2;
    private static final int TILE_FIELDS = 2 * TILE_FRAMES;

    private final FieldTransform fields;
    private final TileFourier fourier = new TileFourier(TILE_FIELDS);
    private final SidebandFilter filter;
    private final EchoGuard guard;
    /** By sideband, vertical frequency and frequency in time. */
    private final SidebandFilter.Prior[][][] wholePriors;

    private final SidebandFilter.Prior[][][] cutPriors;

    /** Rings, by the number of the field. */
    private final FieldTransform.Spectra[] composite = new FieldTransform.Spectra[TILE_FIELDS];

    private final FieldTransform.Spectra[] chroma = new FieldTransform.Spectra[TILE_FIELDS];
    /** One vertical frequency of a pair of bands, by side and then by field. */
    private final float[][][] re;

    private final float[][][] im;

    /** The first frame of the tiles that were filtered last. */
    private long lastStart = Long.MIN_VALUE;

    public PalTransform(Lattice lattice) {
        fields = new FieldTransform(lattice);
        filter = new SidebandFilter(lattice, fields.tiles);
        guard = new EchoGuard(lattice);
        Arrays.setAll(composite, field -> new FieldTransform.Spectra(fields.tiles));
        Arrays.setAll(chroma, field -> new FieldTransform.Spectra(fields.tiles));
        re = new float[2][TILE_FIELDS][fields.tiles];
        im = new float[2][TILE_FIELDS][fields.tiles];
        wholePriors = priors(filter, false);
        cutPriors = priors(filter, true);
    }

    private static SidebandFilter.Prior[][][] priors(SidebandFilter filter, boolean cutShort) {
        SidebandFilter.Prior[][][] priors =
                new SidebandFilter.Prior[RowTransform.SIDEBANDS][FieldTransform.TILE_LINES][TILE_FIELDS];
        for (int sideband = 0; sideband < priors.length; sideband++) {
            double across = RowTransform.offsetCyclesPerPoint(sideband);
            for (int bin = 0; bin < FieldTransform.TILE_LINES; bin++) {
                double down = (double) bin / FieldTransform.TILE_LINES;
                Arrays.setAll(
                        priors[sideband][bin],
                        inTime -> filter.priorAt(across, down, (double) inTime / TILE_FIELDS, cutShort));
            }
        }
        return priors;
    }

    @Override
    public void separate(Frames frames, long number, float[][] intoChroma) {
        long laterStart = number - Math.floorMod(number, HOP_FRAMES);
        for (long start = laterStart - HOP_FRAMES; start <= laterStart; start += HOP_FRAMES) {
            if (start > lastStart) {
                filterTiles(frames, start);
            }
        }
        CompositeFrame frame = Objects.requireNonNull(frames.get(number));
        for (int field = 0; field < 2; field++) {
            fields.synthesise(frame, field, chroma[slot(number, field)], intoChroma);
        }
        guard.mend(frame, intoChroma);
    }

    /** Completes the chroma of the first half of these frames, if the tiles before were filtered, and begins the rest. */
    private void filterTiles(Frames frames, long start) {
        float[] window = new float[TILE_FIELDS];
        for (int field = 0; field < TILE_FIELDS; field++) {
            CompositeFrame frame = frames.get(start + field / 2);
            // A window that is cut short is still real, and keeps the symmetry.
            window[field] = frame == null ? 0 : TileFourier.window(field, TILE_FIELDS);
            if (frame != null && start + field / 2 >= lastStart + TILE_FRAMES) {
                fields.analyse(frame, field % 2, composite[slot(start, field)]);
            }
        }
        lastStart = start;
        SidebandFilter.Prior[][][] priors = window[0] > 0 && window[TILE_FIELDS - 1] > 0 ? wholePriors : cutPriors;
        for (int sideband = 0; sideband < priors.length; sideband++) {
            for (int down = 0; down < FieldTransform.TILE_LINES; down++) {
                for (int side = 0; side < 2; side++) {
                    load(window, 2 * sideband + side, down);
                }
                for (int inTime = 0; inTime < TILE_FIELDS; inTime++) {
                    filter.filter(
                            priors[sideband][down][inTime], re[0][inTime], im[0][inTime], re[1][inTime], im[1][inTime]);
                }
                for (int side = 0; side < 2; side++) {
                    store(window, 2 * sideband + side, down);
                }
            }
        }
    }

    private void load(float[] window, int band, int down) {
        for (int field = 0; field < TILE_FIELDS; field++) {
            FieldTransform.Spectra from = composite[slot(lastStart, field)];
            Vectors.scale(from.re[band][down], window[field], re[band % 2][field]);
            Vectors.scale(from.im[band][down], window[field], im[band % 2][field]);
        }
        fourier.transform(re[band % 2], im[band % 2]);
    }

    private void store(float[] window, int band, int down) {
        fourier.transform(im[band % 2], re[band % 2]);
        for (int field = 0; field < TILE_FIELDS; field++) {
            FieldTransform.Spectra into = chroma[slot(lastStart, field)];
            float gain = window[field] / TILE_FIELDS;
            if (field < TILE_FIELDS / 2) {
                Vectors.add(re[band % 2][field], gain, into.re[band][down]);
                Vectors.add(im[band % 2][field], gain, into.im[band][down]);
            } else {
                Vectors.scale(re[band % 2][field], gain, into.re[band][down]);
                Vectors.scale(im[band % 2][field], gain, into.im[band][down]);
            }
        }
    }

    private static int slot(long frame, int field) {
        return Math.floorMod(2 * frame + field, TILE_FIELDS);
    }
}
