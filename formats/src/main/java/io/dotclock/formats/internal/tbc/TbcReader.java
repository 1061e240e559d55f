package io.dotclock.formats.internal.tbc;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.JsonMetadata;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.lock.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Reads a {@code .tbc} file as one unbroken signal. Its metadata's rates and phases are often wrong, and so are its levels, of which only
 * the choice between NTSC and NTSC-J is used.
 */
public final class TbcReader {
    /** A frame of subcarrier-locked PAL has four samples more than 625 rows. */
    private static final int PAL_SURPLUS_SAMPLES = 4;

    private static final int MAX_FIELD_DROPOUTS = 10_000;

    private final Map<String, String> parameters = new HashMap<>();
    private final TbcFields fields = new TbcFields();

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
            TbcDatabase.read(database, reader.parameters, reader.fields);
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
                readField(json);
            }
            json.endArray();
        }
        return name.equals("videoParameters") || name.equals("fields");
    }

    private void readField(JsonReader json) throws IOException {
        Set<String> flags = new HashSet<>();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (name.equals("dropOuts") && json.peek() == JsonToken.BEGIN_OBJECT) {
                readDropouts(json);
            } else if (!name.equals("isFirstField") && !name.equals("pad")) {
                json.skipValue();
            } else if (isTrue(json)) {
                flags.add(name);
            }
        }
        json.endObject();
        fields.add(flags.contains("isFirstField"), flags.contains("pad"));
    }

    private static boolean isTrue(JsonReader json) throws IOException {
        if (json.peek() == JsonToken.BOOLEAN || json.peek() == JsonToken.NUMBER) {
            return json.peek() == JsonToken.BOOLEAN
                    ? json.nextBoolean()
                    : json.nextString().equals("1");
        }
        json.skipValue();
        return false;
    }

    private void readDropouts(JsonReader json) throws IOException {
        Map<String, int[]> lists = new HashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            lists.put(
                    name.matches("fieldLine|startx|endx") ? name : "", JsonMetadata.readInts(json, MAX_FIELD_DROPOUTS));
        }
        json.endObject();
        int[][] columns = Stream.of("fieldLine", "startx", "endx")
                .map(name -> lists.getOrDefault(name, new int[0]))
                .toArray(int[][]::new);
        for (int i = 0; i < Math.min(columns[0].length, Math.min(columns[1].length, columns[2].length)); i++) {
            fields.addDropout(fields.count(), columns[0][i], columns[1][i], columns[2][i]);
        }
    }

    /** vhs-decode lowers black by a tenth, which still leaves it well above blanking. */
    private Standard standardOf(TbcSystem system) {
        String black = parameters.getOrDefault("black16bIre", "");
        return system == TbcSystem.NTSC
                        && black.matches("\\d{4,5}(\\.\\d+)?")
                        && Double.parseDouble(black) < system.blankingCode + 400
                ? Standard.NTSC_J
                : system.standard;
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
        int spareSamples = system.width - (subcarrierLocked ? PAL_SURPLUS_SAMPLES : 0);
        FieldOrder order = new FieldOrder(fields, (size + fieldBytes - 1) / fieldBytes);

        SampleType codes = SampleType.of(SampleFormat.U16, Channel.LUMA);
        double gain = Scale.CODES_PER_VOLT / 1000.0 / system.codesPerMv();
        List<SampleReader> readers = new ArrayList<>();
        for (Path file : List.of(files.video(), files.chroma())) {
            if (readers.isEmpty() || Files.exists(file)) {
                int restCode = readers.isEmpty() ? system.blankingCode : TbcSystem.CHROMA_ZERO;
                SampleType type = codes.mapped(restCode, gain);
                readers.add(new SampleReader(
                        new FieldStream(file, system, order, spareSamples, restCode), List.of(type), Long.MAX_VALUE));
            }
        }
        List<String> remarks = new ArrayList<>();
        if (size % fieldBytes != 0 || size / fieldBytes < fields.count()) {
            remarks.add(files.video() + " is cut off: it holds " + size / fieldBytes + " whole fields of the "
                    + fields.count() + " listed");
        }
        if (readers.size() > 1 && Files.size(files.chroma()) < size) {
            remarks.add(files.chroma() + " is cut off; the fields after its end have no colour");
        }
        if (readers.size() == 1 && files.alwaysYc()) {
            remarks.add(files.chroma() + " is missing, so there is no colour");
        }
        long pads = LongStream.range(0, order.count())
                .filter(place -> order.fieldAt(place) < 0)
                .count();
        if (pads > 0) {
            remarks.add(files.video() + " lacks " + pads + " of its " + order.count() + " fields; they are black");
        }
        if (fields.listedDropouts() > 0) {
            remarks.add(metadata + " lists " + fields.listedDropouts() + " dropouts; "
                    + (fields.keepsAllDropouts() ? "they" : "the first of them")
                    + " are hidden from the lines near them");
        }
        long samples = (size + (long) order.missing() * fieldBytes) / Short.BYTES;
        return new StoredSamples(
                        readers,
                        subcarrierLocked
                                ? system.standard.fourFscHz()
                                : system.standard.lineRateHz().times(system.width),
                        standardOf(system),
                        samples - samples * Short.BYTES / fieldBytes / 2 * spareSamples,
                        remarks)
                .from(new Origin(
                        null, parameters.getOrDefault("isWidescreen", "").equals("1"), order::faultsAt));
    }
}
