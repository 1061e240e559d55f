package io.dotclock.formats.internal.tbc;

import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.OutputFile;
import io.dotclock.formats.internal.Tally;
import io.dotclock.receiver.internal.ColourSequence;
import io.dotclock.receiver.internal.LineSampler;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineKind;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.ColourReference;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A signal as ld-decode's fields: each line resampled to its own sync and brought to the nominal levels. It starts with
 * the first whole first field, and holds only whole fields.
 */
public final class TbcWriter implements LineSink {
    /** A row starts at 0H but a line before it, so this many of a line's points end the row above. */
    private static final int LEAD_POINTS = 8;
    /** A generated PAL-M signal starts with the fourth row of a field. */
    private static final int LATEST_FIRST_ROW = 3;
    /** By this row of a field the burst is back and has been followed for some lines. */
    private static final int IDENTIFYING_ROW = 18;

    private final List<OutputFile> files;
    private final OutputFile json;
    private final OutputFile database;
    private final TbcSystem system;
    private final TbcMetadata metadata;

    private final ColourSequence sequence;
    private boolean secam;
    private final StandardParameters spec;
    private final Notices notices;
    /** One field for each file. */
    private final ByteBuffer[] fields;

    private final float[] points;
    private @Nullable LineSampler sampler;
    private Origin origin = Origin.UNKNOWN;
    private long firstSample;
    private double fieldSamples;
    private double syncMv;

    /** Of the signal, from 0. */
    private long sourceField;

    private long unlockedFields;
    private int field = -1;
    private int lastRow;
    private boolean progressive;
    private int cutLines;
    private boolean inLock;
    private double burstIre;

    /** {@code files} is the composite file, or those for luma and chroma. */
    public TbcWriter(
            List<OutputFile> files,
            OutputFile json,
            OutputFile database,
            TbcSystem system,
            SignalInfo info,
            Notices notices) {
        this.notices = notices;
        this.files = files;
        this.json = json;
        this.database = database;
        this.system = system;
        metadata = new TbcMetadata(system, info.standard());
        sequence = new ColourSequence(system.standard);
        spec = StandardParameters.of(system.standard);
        fields = new ByteBuffer[files.size()];
        Arrays.setAll(
                fields,
                i -> ByteBuffer.allocate(Short.BYTES * system.width * system.height())
                        .order(ByteOrder.LITTLE_ENDIAN));
        points = new float[system.width];
    }

    public Tally tally(List<Channel> channels) {
        long samples = (long) metadata.fields.size() * system.width * spec.lines() / 2;
        return Tally.ofSamples(
                files.get(0).name(),
                spec.lineRateHz().times(system.width),
                samples,
                SampleFormat.U16,
                channels,
                files.get(0).isRegular());
    }

    @Override
    public void tune(DetectedFormat detected, long firstSample) {
        secam = detected.standard() == Standard.SECAM;
        sampler = new LineSampler(detected);
        origin = detected.origin();
        metadata.widescreen = origin.widescreen();
        this.firstSample = firstSample;
        fieldSamples = detected.lines().periodSamples() * spec.lines() / 2;
        syncMv = detected.levels().syncMv();
    }

    @Override
    public void finish() throws IOException {

        if (field >= 0 && lastRow >= system.height() - 2) {
            endField();
        }
        if (metadata.isEmpty()) {
            throw new BadInputException(
                    "nothing to write to " + files.get(0).name() + ": the signal has no whole first field");
        }
        if (progressive) {
            notices.say(
                    Notice.Kind.ALTERED,
                    files.get(0).name()
                            + " can hold only interlaced fields, so the progressive ones are stored in pairs"
                            + (cutLines > 0 ? ", without their last " + cutLines + " lines" : ""));
        }
        if (unlockedFields > 0) {
            notices.say(
                    Notice.Kind.SYNC,
                    unlockedFields + " of the " + metadata.fields.size() + " fields of "
                            + files.get(0).name() + " have lines without sync, or of another standard");
        }
        json.write(ByteBuffer.wrap(metadata.toJson()));
        database.write(ByteBuffer.wrap(TbcDatabase.write(metadata)));
    }

    @Override
    public void line(Line line, ColourReference burst) {
        // ld-decode numbers PAL-M's lines as NTSC's.
        int index = (line.number - 1 + (system == TbcSystem.PAL_M ? 3 : 0)) % line.frame.lines();
        int row = index % system.height();
        // Progressive fields take turns at being the first and the second.
        int lineField = line.frame.interlaced()
                ? index / system.height()
                : field < 0 ? 0 : row < lastRow - system.height() / 2 ? 1 - field : field;
        if (!line.frame.interlaced() && index >= system.height()) {
            cutLines = Math.max(cutLines, index + 1 - system.height());
            return;
        }
        if (line.length == 0 || (field < 0 && !(line.locked && lineField == 0 && row <= LATEST_FIRST_ROW))) {
            return;
        }
        if (lineField != field) {
            if (field >= 0) {
                endField();
            }
            startField(lineField);
            sourceField = Math.round((firstSample + line.firstSample) / fieldSamples);
        }
        if (!secam && burst.hasColour() && line.locked && row >= IDENTIFYING_ROW && line.kind() == LineKind.PICTURE) {
            int number = line.number + (line.frame.interlaced() ? 0 : field * system.height());
            if (burstIre == 0) {
                sequence.identify(number, burst);
            }
            sequence.measure(number, burst);
            burstIre = 100
                    * burst.amplitude()
                    * spec.levels().syncMv()
                    / spec.levels().whiteMv();
        }
        progressive |= !line.frame.interlaced();
        lastRow = row;
        inLock &= line.locked;
        resample(line, row, Objects.requireNonNull(sampler));
    }

    /** NTSC rows are moved by up to a quarter cycle to put the subcarrier where the decoder assumes it, as ld-decode's are. */
    private void resample(Line line, int row, LineSampler sampler) {
        double step = line.periodSamples / system.width;
        double shiftPoints = system == TbcSystem.NTSC ? 4 * sequence.errorTurns() : 0;
        double start = line.zeroHQ16 / 0x1p16 - (LEAD_POINTS + system.zeroHSample + shiftPoints) * step;
        float gain = line.syncDepth == 0 ? 0 : (float) (system.codesPerMv() * syncMv / line.syncDepth);
        sampler.sample(
                line.video, line.length, start, step, gain, system.blankingCode - gain * line.blankingLevel, points);
        store(fields[0], row);
        if (line.chroma != null) {
            sampler.sample(line.chroma, line.length, start, step, gain, TbcSystem.CHROMA_ZERO, points);
            store(fields[1], row);
        }
    }

    private void store(ByteBuffer into, int row) {
        for (int i = row == 0 ? LEAD_POINTS : 0; i < points.length; i++) {
            into.putShort(Short.BYTES * (row * system.width + i - LEAD_POINTS), (short)
                    Math.max(0, Math.min(0xFFFF, Math.round(points[i]))));
        }
    }

    private void startField(int next) {
        if (next == 0 && field >= 0) {
            sequence.nextFrame();
        }
        field = next;
        inLock = true;
        burstIre = 0;
        for (int i = 0; i < fields.length; i++) {
            for (fields[i].clear(); fields[i].hasRemaining(); ) {
                fields[i].putShort((short) (i == 0 ? system.blankingCode : TbcSystem.CHROMA_ZERO));
            }
        }
    }

    private void endField() {
        boolean first = field == 0;
        // If the disk fills, the field must not be tried again on the way out.
        lastRow = 0;
        try {
            for (int i = 0; i < fields.length; i++) {
                files.get(i).writeWhole(fields[i].clear());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        metadata.addField(
                first,
                2 * sequence.frame() + field + 1,
                inLock,
                burstIre,
                origin.faults().apply(sourceField));
        unlockedFields += inLock ? 0 : 1;
    }
}
