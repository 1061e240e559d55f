package io.dotclock.formats.internal.sigmf;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.dotclock.dsp.Ratio;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Rf;
import io.dotclock.signal.SignalInfo;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/** The metadata file of a SigMF 1.2.5 recording. The core has no keys for video, so those are in an extension. */
public final class SigmfMeta {
    public static final String DATA_SUFFIX = ".sigmf-data";
    public static final String META_SUFFIX = ".sigmf-meta";

    private SigmfMeta() {}

    public static boolean isNamedBy(Path path) {
        return Set.of(DATA_SUFFIX, META_SUFFIX).contains(FileNames.suffix(path));
    }

    /** Describes 16-bit samples of these channels. */
    public static String of(SignalInfo info, List<Channel> channels) {
        JsonObject global = global(info, "ri16_le", channels.size(), info.standard() + " baseband video");
        JsonArray names = new JsonArray();
        channels.forEach(channel -> names.add(channel.name().toLowerCase(Locale.ROOT)));
        global.add("dotclock:channels", names);
        return document(global, OptionalDouble.empty());
    }

    /** Describes a channel's I/Q samples. */
    public static String of(SignalInfo info, Rf rf, SampleFormat format) {
        String datatype = format == SampleFormat.CF32
                ? "cf32_le"
                : format == SampleFormat.CS16 ? "ci16_le" : format == SampleFormat.CU8 ? "cu8" : "ci8";
        return document(global(info, datatype, 1, info.standard() + " television, " + rf), rf.visionHz());
    }

    private static JsonObject global(SignalInfo info, String datatype, int channels, String description) {
        JsonObject extension = new JsonObject();
        extension.addProperty("name", "dotclock");
        extension.addProperty("version", "1.0.0");
        extension.addProperty("optional", true);

        JsonObject global = new JsonObject();
        global.addProperty("core:datatype", datatype);
        global.addProperty("core:version", "1.2.5");
        Ratio rateHz = info.rateHz();
        global.addProperty(
                "core:sample_rate",
                rateHz.denominator() == 1
                        ? BigDecimal.valueOf(rateHz.numerator())
                        : BigDecimal.valueOf(rateHz.toDouble()));
        global.addProperty("core:num_channels", channels);
        global.addProperty("core:recorder", "Dotclock");
        global.addProperty("core:description", description);
        global.add("core:extensions", arrayOf(extension));
        global.addProperty("dotclock:standard", info.standard().toString());
        global.addProperty("dotclock:exact_rate", rateHz.toString());
        return global;
    }

    private static String document(JsonObject global, OptionalDouble centreHz) {
        JsonObject capture = new JsonObject();
        capture.addProperty("core:sample_start", 0);
        centreHz.ifPresent(hz -> capture.addProperty("core:frequency", Math.round(hz)));
        JsonObject meta = new JsonObject();
        meta.add("global", global);
        meta.add("captures", arrayOf(capture));
        meta.add("annotations", new JsonArray());
        return new GsonBuilder().setPrettyPrinting().create().toJson(meta) + "\n";
    }

    private static JsonArray arrayOf(JsonElement element) {
        JsonArray array = new JsonArray();
        array.add(element);
        return array;
    }
}
