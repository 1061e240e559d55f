package io.dotclock.formats.internal.tbc;

import com.google.gson.stream.JsonReader;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.JsonMetadata;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a {@code .tbc} file as one unbroken signal, by leaving out the padding after each frame. Of the metadata only
 * the shape of a field and the order of the fields are used: its levels, rates and phases are often wrong.
 */
public final class TbcReader {
    /** A frame of subcarrier-locked PAL has four samples more than 625 rows. */
    private static final int PAL_SURPLUS_SAMPLES = 4;

    private final Map<String, String> parameters = new HashMap<>();
    private final BitSet firstFields = new BitSet();
    private int listedFields;

    private TbcReader() {}

    public static StoredSamples open(Path path) throws IOException {
        TbcFiles files = TbcFiles.of(path);
        if (Files.exists(path) && !Files.exists(files.video())) {
            throw new BadInputException(
                    path + " holds only chroma; it needs " + files.video().getFileName() + " beside it");
        }
        long size = Files.size(files.video());
        TbcReader reader = new TbcReader();
        Path json = files.json();
        Path database = files.database();
        if (Files.exists(json)) {
            JsonMetadata.read(json, reader::readMember);
            return reader.recording(files, size, json);
        }
        if (Files.exists(database)) {
            TbcDatabase.read(database, reader.parameters, reader::addField);
            return reader.recording(files, size, database);
        }
        throw new BadInputException(path + " needs " + json.getFileName() + " or " + database.getFileName()
                + " beside it, for the size of its fields");
    }

    private boolean readMember(String name, JsonReader json) throws IOException {
        if (name.equals("videoParameters")) {
            JsonMetadata.readScalars(json, parameters);
        } else if (name.equals("fields")) {
            json.beginArray();
            while (json.hasNext()) {
                Map<String, String> field = new HashMap<>();
                JsonMetadata.readScalars(json, field);
                addField(field.getOrDefault("isFirstField", "").equals("1"));
            }
            json.endArray();
        }
        return name.equals("videoParameters") || name.equals("fields");
    }

    private void addField(boolean first) {
        firstFields.set(listedFields++, first);
    }

    /** Past the end of the list, and in a list that marks no first field, the fields take turns. */
    private boolean isFirst(long field) {
        if (firstFields.isEmpty()) {
            return field % 2 == 0;
        }
        int listed = (int) Math.min(field, listedFields - 1);
        return firstFields.get(listed) == ((field - listed) % 2 == 0);
    }

    private StoredSamples recording(TbcFiles files, long size, Path metadata) throws IOException {
        String shape = parameters.getOrDefault("fieldWidth", "?") + " x " + parameters.getOrDefault("fieldHeight", "?");
        TbcSystem system = Arrays.stream(TbcSystem.values())
                .filter(each -> shape.replace(".0", "").equals(each.width + " x " + each.height()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(metadata + " claims fields of " + TextFile.quote(shape)
                        + "; a .tbc file has 1135 x 313 (PAL), 910 x 263 (NTSC) or 909 x 263 (PAL-M)"));
        boolean subcarrierLocked = system == TbcSystem.PAL
                && parameters.getOrDefault("isSubcarrierLocked", "").equals("1");
        int fieldBytes = Short.BYTES * system.width * system.height();
        int paddingBytes = Short.BYTES * (system.width - (subcarrierLocked ? PAL_SURPLUS_SAMPLES : 0));

        SampleType codes = SampleType.of(SampleFormat.U16, Channel.LUMA);
        double gain = Scale.CODES_PER_VOLT / 1000.0 / system.codesPerMv();
        List<SampleReader> readers = new ArrayList<>();
        for (Path file : List.of(files.video(), files.chroma())) {
            if (readers.isEmpty() || Files.exists(file)) {
                SampleType type = codes.mapped(readers.isEmpty() ? system.blankingCode : TbcSystem.CHROMA_ZERO, gain);
                readers.add(new SampleReader(
                        new Unpadded(Files.newInputStream(file), fieldBytes, paddingBytes),
                        List.of(type),
                        Long.MAX_VALUE));
            }
        }
        List<String> remarks = new ArrayList<>();
        if (size % fieldBytes != 0 || size / fieldBytes < listedFields) {
            remarks.add(files.video() + " is cut off: it holds " + size / fieldBytes + " whole fields of the "
                    + listedFields + " listed");
        }
        if (readers.size() > 1 && Files.size(files.chroma()) < size) {
            remarks.add(files.chroma() + " is cut off; the fields after its end have no colour");
        }
        if (readers.size() == 1 && files.alwaysYc()) {
            remarks.add(files.chroma() + " is missing, so there is no colour");
        }
        return new StoredSamples(
                readers,
                subcarrierLocked
                        ? system.standard.fourFscHz()
                        : system.standard.lineRateHz().times(system.width),
                system.standard,
                (size - size / fieldBytes / 2 * paddingBytes) / Short.BYTES,
                remarks);
    }

    private final class Unpadded extends FilterInputStream {
        private final int fieldBytes;
        private final int paddingBytes;
        private long position;

        Unpadded(InputStream in, int fieldBytes, int paddingBytes) {
            super(in);
            this.fieldBytes = fieldBytes;
            this.paddingBytes = paddingBytes;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (bytesLeftInField() == 0) {
                position += paddingBytes;
                in.readNBytes(paddingBytes);
            }
            int count = in.read(into, offset, Math.min(length, bytesLeftInField()));
            position += Math.max(0, count);
            return count;
        }

        private int bytesLeftInField() {
            return Math.max(
                    0,
                    fieldBytes - (isFirst(position / fieldBytes) ? 0 : paddingBytes) - (int) (position % fieldBytes));
        }
    }
}
