package io.dotclock.formats.internal.sigmf;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.JsonMetadata;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.samples.IqClaim;
import io.dotclock.formats.internal.samples.SampleReader;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a SigMF recording, given either of its two files. */
public final class SigmfReader {
    private static final Pattern DATATYPE = Pattern.compile("[rc]([iu](?:8|16|32)|f32|f64)(_le|_be)?");

    private static final int MAX_HEADERS = 1_000_000;

    private final Path meta;
    private final Map<String, String> global = new HashMap<>();
    /** The lengths of the captures' headers, by the index of the sample that follows. */
    private final NavigableMap<Long, Long> headerBytes = new TreeMap<>();

    private @Nullable Double centreHz;

    private SigmfReader(Path meta) {
        this.meta = meta;
        JsonMetadata.read(meta, this::readMember);
    }

    public static StoredSamples open(Path path) throws IOException {
        SigmfReader reader = new SigmfReader(FileNames.withEnding(path, SigmfMeta.META_SUFFIX));
        return reader.recording(reader.dataFile(path));
    }

    /** Opens a file of any name as the dataset that this metadata describes. */
    public static StoredSamples open(Path meta, Path data) throws IOException {
        return new SigmfReader(meta).recording(data);
    }

    /** The metadata and the samples, given either. */
    public static List<Path> filesOf(Path path) {
        Path meta = FileNames.withEnding(path, SigmfMeta.META_SUFFIX);
        return List.of(new SigmfReader(meta).dataFile(path), meta);
    }

    /** The metadata beside a file of any name that claims it as its dataset. Metadata that cannot be read claims nothing. */
    public static Optional<Path> metadataOf(Path data) {
        for (Path meta :
                List.of(Path.of(data + SigmfMeta.META_SUFFIX), FileNames.withEnding(data, SigmfMeta.META_SUFFIX))) {
            if (Files.isRegularFile(meta) && claims(meta, data)) {
                return Optional.of(meta);
            }
        }
        return Optional.empty();
    }

    private static boolean claims(Path meta, Path data) {
        try {
            return new SigmfReader(meta).dataset().equals(Optional.of(data));
        } catch (BadInputException e) {
            return false;
        }
    }

    private boolean readMember(String name, JsonReader json) throws IOException {
        if (name.equals("global")) {
            JsonMetadata.readScalars(json, global);
            return true;
        }
        if (!name.equals("captures") || json.peek() != JsonToken.BEGIN_ARRAY) {
            return false;
        }
        json.beginArray();
        while (json.hasNext()) {
            Map<String, String> capture = new HashMap<>();
            JsonMetadata.readScalars(json, capture);
            String frequency = capture.getOrDefault("core:frequency", "");
            if (centreHz == null && frequency.matches("\\d{1,12}(\\.\\d*)?([eE]\\+?\\d{1,2})?")) {
                centreHz = Double.valueOf(frequency);
            }
            long bytes = count(capture, "core:header_bytes");
            if (bytes > 0) {
                headerBytes.merge(count(capture, "core:sample_start"), bytes, Long::sum);
            }
            if (headerBytes.size() > MAX_HEADERS) {
                throw new BadInputException(meta + " has more than " + MAX_HEADERS + " captures with headers");
            }
        }
        json.endArray();
        return true;
    }

    private long count(Map<String, String> object, String key) {
        String text = object.getOrDefault(key, "0").replaceFirst("\\.0+$", "");
        if (!text.matches("\\d{1,15}")) {
            throw new BadInputException(meta + " has " + TextFile.quote(text) + " for " + key + ", which is no count");
        }
        return Long.parseLong(text);
    }

    /** A dataset lies beside its metadata, so a folder in its name is passed over. */
    private Optional<Path> dataset() {
        String given = global.getOrDefault("core:dataset", "");
        String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(meta.resolveSibling(name));
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    meta + " has " + TextFile.quote(given) + " for core:dataset, which is no file name", e);
        }
    }

    /** Renaming a pair leaves a stale name in the metadata, so the usual name counts if the other leads nowhere. */
    private Path dataFile(Path given) {
        if (FileNames.suffix(given).equals(SigmfMeta.DATA_SUFFIX)) {
            return given;
        }
        Path usual = FileNames.withEnding(meta, SigmfMeta.DATA_SUFFIX);
        return dataset()
                .filter(named -> Files.exists(named) || !Files.exists(usual))
                .orElse(usual);
    }

    private StoredSamples recording(Path data) throws IOException {
        String datatype = global.getOrDefault("core:datatype", "");
        Matcher matcher = DATATYPE.matcher(datatype);
        if (!matcher.matches()) {
            throw new BadInputException(meta + " has the datatype " + TextFile.quote(datatype)
                    + ", which is not one such as ri16_le or ci8");
        }
        String channels = global.getOrDefault("core:num_channels", "1");
        boolean complex = datatype.startsWith("c");
        if (!channels.matches(complex ? "1" : "[1-8]")) {
            throw new BadInputException(
                    meta + " claims " + TextFile.quote(channels) + " channels; 1 to 8 can be read, or one of I/Q");
        }
        SampleType.Kind kind = SampleType.Kind.values()["iuf".indexOf(datatype.charAt(1))];
        int bytes = Integer.parseInt(matcher.group(1).substring(1)) / 8;
        List<SampleType> types = Collections.nCopies(
                complex ? 2 : Integer.parseInt(channels),
                SampleType.of(kind, bytes, datatype.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));

        Ratio rateHz = StoredSamples.plausibleRateHz(global.getOrDefault("core:sample_rate", ""));
        Ratio exact = StoredSamples.plausibleRateHz(global.getOrDefault("dotclock:exact_rate", ""));
        if (!Files.exists(data) && global.getOrDefault("core:metadata_only", "").equals("1")) {
            throw new BadInputException(meta + " is marked as metadata only; it came without samples");
        }
        List<String> remarks = new ArrayList<>();
        dataset()
                .filter(named -> !named.equals(data))
                .ifPresent(named -> remarks.add(meta + " names the dataset " + named.getFileName() + ", but "
                        + data.getFileName() + " is read"));

        int frameBytes = bytes * types.size();
        long sampleBytes = Math.max(0, Files.size(data) - count(global, "core:trailing_bytes"));
        NavigableMap<Long, Long> headers = new TreeMap<>();
        // Indices count from the start of the whole recording, of which this file may be a later part.
        long firstIndex = headerBytes.isEmpty() ? 0 : Math.min(headerBytes.firstKey(), count(global, "core:offset"));
        for (Map.Entry<Long, Long> header : headerBytes.entrySet()) {
            long before = (header.getKey() - firstIndex) * frameBytes;
            if (before + header.getValue() > sampleBytes) {
                remarks.add(data + " is cut off: it ends before the capture at sample " + header.getKey());
                sampleBytes = Math.min(sampleBytes, before);
                break;
            }
            headers.put(before, header.getValue());
            sampleBytes -= header.getValue();
        }
        return new StoredSamples(
                        List.of(new SampleReader(
                                new SigmfDataset(Files.newInputStream(data), headers),
                                types,
                                Files.isRegularFile(data) ? sampleBytes : Long.MAX_VALUE)),
                        rateHz != null && exact != null && Math.abs(exact.toDouble() - rateHz.toDouble()) < 0.01
                                ? exact
                                : rateHz,
                        StoredSamples.standardNamed(global.getOrDefault("dotclock:standard", "")),
                        sampleBytes / frameBytes,
                        remarks)
                .claiming(complex ? new IqClaim(IqClaim.Strength.CERTAIN, centreHz) : null);
    }
}
