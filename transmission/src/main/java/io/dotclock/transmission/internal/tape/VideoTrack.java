package io.dotclock.transmission.internal.tape;

import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.kernel.FloatFir;
import io.dotclock.dsp.internal.kernel.FloatRows;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Tape;
import io.dotclock.signal.Tape.Part;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineMap;
import io.dotclock.signal.internal.Recorder;
import io.dotclock.signal.internal.StandardParameters;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Records each line and plays it back. A line is worked on as a row of its own: the end of the line before, the line, and its last level
 * held for as long as it may be stretched. Levels there are in units of the height from sync tip to white.
 */
final class VideoTrack implements Recorder {
    private final Supplier<TapeDesign> designs;
    private final Supplier<Tape.Mode> modes;
    private final StandardParameters spec;
    private final double samplesPerUs;
    /** The samples of a row before its line, and the least after it. */
    private final int margin;

    private final int maxStretch;
    private final Random random = new Random(0);
    private final Mechanism mechanism = new Mechanism(random);
    private final LumaChannel[] lumaChannels = new LumaChannel[(int) Part.GENERATIONS.max()];
    private final Contact[] contacts = new Contact[lumaChannels.length];
    private final ColourUnder colourUnder;
    private final float[] luma;
    private final float[] chroma;
    private final short[] lumaBefore;
    private final short[] chromaBefore;
    private final Line played;

    private double seed = Double.NaN;
    private float codesPerLevel;
    private float centreCodes;
    /** How late the next line comes: whole samples, and a part of one. */
    private int delay;

    private double delayFraction;

    VideoTrack(
            Supplier<TapeDesign> designs,
            Supplier<Tape.Mode> modes,
            SignalInfo info,
            int maxLineLength,
            LineMap frame) {
        this.designs = designs;
        this.modes = modes;
        spec = StandardParameters.of(info.standard());
        samplesPerUs = info.rateHz().toDouble() / 1e6;
        margin = marginOf(info);
        maxStretch = (int) (MAX_STRETCH_US * samplesPerUs);
        int maxLength = maxRowLength(info, maxLineLength);
        FloatFir fir = new FloatFir(maxLength, 2 * margin + 1);
        Arrays.setAll(lumaChannels, generation -> new LumaChannel(fir, random, maxLength));
        Arrays.setAll(contacts, generation -> new Contact(random, samplesPerUs, spec.lineUs(), maxLength));
        colourUnder = new ColourUnder(
                spec, samplesPerUs, fir, random, maxLength, margin + (int) (Line.LEAD_US * samplesPerUs));
        luma = new float[maxLength];
        chroma = new float[maxLength];
        lumaBefore = new short[margin];
        chromaBefore = new short[margin];
        played = new Line(maxLineLength + maxStretch, info.separateYc(), frame);
        takeLevels(0, spec.levels().syncMv() * Scale.CODES_PER_VOLT / 1000);
    }

    static int maxRowLength(SignalInfo info, int maxLineLength) {
        return maxLineLength + (int) (MAX_STRETCH_US * info.rateHz().toDouble() / 1e6) + 2 * marginOf(info) + 3;
    }

    @Override
    public int maxLineLength() {
        return played.video.length;
    }

    @Override
    public Line bypass(Line line) {
        played.copy(line);
        played.index = line.index;
        played.firstSample += delay;
        return played;
    }

    @Override
    public Line play(Line recorded) {
        TapeDesign design = designs.get();
        if (design.amount(Part.SEED) != seed) {
            seed = design.amount(Part.SEED);
            random.setSeed((long) seed);
        }
        if (recorded.locked && recorded.syncDepth != 0) {
            takeLevels(recorded.blankingLevel, recorded.syncDepth);
        }
        mechanism.advance(design, modes.get(), recorded);
        double fraction = delayFraction;
        place(recorded);
        int length = Math.max(recorded.length, played.length) + 2 * margin;

        load(recorded.video, recorded.length, lumaBefore, centreCodes, luma, length);
        if (recorded.chroma != null) {
            load(recorded.chroma, recorded.length, chromaBefore, 0, chroma, length);
        }
        colourUnder.record(design, recorded.chroma != null ? chroma : luma, length, recorded.firstSample);
        int generations = (int) design.amount(Part.GENERATIONS);
        for (int generation = 0; generation < generations; generation++) {
            boolean last = generation == generations - 1;
            Contact contact = contactOn(recorded, design, generation, last);
            lumaChannels[generation].pass(design, contact, luma, length, last ? fraction : 0);
            colourUnder.pass(design, generation, contact, recorded.kind().hasPicture(), length);
        }
        colourUnder.play(
                chroma,
                length,
                played.firstSample,
                fraction + generations * design.amount(Part.CHROMA_DELAY) / 1000 * samplesPerUs);

        if (played.chroma != null) {
            store(chroma, 0, played.chroma);
        } else {
            FloatRows.add(luma, chroma, 1, length);
        }
        store(luma, centreCodes, played.video);
        return played;
    }

    private static int marginOf(SignalInfo info) {
        return (int) (TapeDesign.MAX_REACH_US * info.rateHz().toDouble() / 1e6) + 2;
    }

    /** The recorder's gain control sets the sync to its proper size. */
    private void takeLevels(double blankingCodes, double syncDepthCodes) {
        codesPerLevel = (float)
                (syncDepthCodes * (1 + spec.levels().whiteMv() / spec.levels().syncMv()));
        centreCodes = (float) (blankingCodes - syncDepthCodes + TapeDesign.CENTRE * codesPerLevel);
    }

    /** The line starts as late as was found before, and ends where the next one is to start. */
    private void place(Line recorded) {
        played.place(recorded);
        played.index = recorded.index;
        played.firstSample += delay;
        played.zeroHQ16 += Fixed.q16(delayFraction);
        played.syncEndQ16 += Fixed.q16(delayFraction);
        double next = mechanism.nextDelayUs() * samplesPerUs;
        int stretch = Math.max(
                -Math.min(maxStretch, recorded.length - 1), Math.min(maxStretch, (int) Math.floor(next) - delay));
        played.length += stretch;
        delay += stretch;
        delayFraction = next - Math.floor(next);
    }

    /** Only the last machine is seen to mistrack, pause or search. */
    private Contact contactOn(Line line, TapeDesign design, int generation, boolean last) {
        int zeroH = margin + (line.zeroHQ16 >> 16);
        int to = Math.min(margin + line.length, zeroH + (int) ((spec.pictureEndUs(line.kind()) - 1) * samplesPerUs));
        int from = line.kind().hasPicture()
                ? Math.min(to, zeroH + (int) (spec.pictureStartUs(line.kind()) * samplesPerUs))
                : to;
        Contact contact = contacts[generation];
        contact.advance(design, from, to, last ? mechanism.lossDb() : 0);
        if (mechanism.isSwitching()) {
            contact.switchHeads(from + (int) ((to - from) * (0.4 + 0.1 * random.nextDouble())), to);
        }
        return contact;
    }

    private void load(short[] samples, int count, short[] before, float zeroCodes, float[] row, int length) {
        float levelsPerCode = 1 / codesPerLevel;
        for (int i = 0; i < margin; i++) {
            row[i] = (before[i] - zeroCodes) * levelsPerCode;
        }
        for (int i = 0; i < count; i++) {
            row[margin + i] = (samples[i] - zeroCodes) * levelsPerCode;
        }
        Arrays.fill(row, margin + count, length, row[margin + count - 1]);
        int kept = Math.min(margin, count);
        System.arraycopy(samples, count - kept, before, margin - kept, kept);
    }

    private void store(float[] row, float zeroCodes, short[] samples) {
        // A cast rounds towards zero, so it is made well above that.
        float offset = zeroCodes + 0x1p17f + 0.5f;
        for (int i = 0, count = played.length; i < count; i++) {
            samples[i] = Fixed.saturate((int) (row[margin + i] * codesPerLevel + offset) - (1 << 17));
        }
    }
}
