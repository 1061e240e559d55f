package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a SigMF recording of real samples, given either of its two files. */
final class SigmfReader {
    private static final Pattern DATATYPE = Pattern.compile("r([iu](?:8|16|32)|f32|f64)(_le|_be)?");

    private SigmfReader() {}

    static Recording open(Path path) throws IOException {
        Path meta = FileNames.withEnding(path, SigmfMeta.META_SUFFIX);
        Map<String, String> global = new HashMap<>();
        JsonMetadata.read(meta, (name, json) -> {
            if (name.equals("global")) {
                JsonMetadata.readScalars(json, global);
            }
            return name.equals("global");
        });
        String datatype = global.getOrDefault("core:datatype", "");
        Matcher matcher = DATATYPE.matcher(datatype);
        if (!matcher.matches()) {
            throw new BadInputException(meta + " has the datatype " + TextFile.quote(datatype)
                    + "; baseband video needs a real one, such as ri16_le");
        }
        String channels = global.getOrDefault("core:num_channels", "1");
        if (!channels.matches("[1-8]")) {
            throw new BadInputException(meta + " claims " + TextFile.quote(channels) + " channels; 1 to 8 can be read");
        }
        SampleType.Kind kind = SampleType.Kind.values()["iuf".indexOf(datatype.charAt(1))];
        int bytes = Integer.parseInt(matcher.group(1).substring(1)) / 8;
        List<SampleType> types = Collections.nCopies(
                Integer.parseInt(channels),
                SampleType.of(kind, bytes, datatype.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));

        Ratio rateHz = Recording.plausibleRateHz(global.getOrDefault("core:sample_rate", ""));
        Ratio exact = Recording.plausibleRateHz(global.getOrDefault("dotclock:exact_rate", ""));
        Path data = FileNames.withEnding(path, SigmfMeta.DATA_SUFFIX);
        return new Recording(
                List.of(new SampleReader(Files.newInputStream(data), types, Long.MAX_VALUE)),
                rateHz != null && exact != null && Math.abs(exact.toDouble() - rateHz.toDouble()) < 0.01
                        ? exact
                        : rateHz,
                Recording.standardNamed(global.getOrDefault("dotclock:standard", "")),
                Files.size(data) / bytes / types.size(),
                List.of());
    }
}
