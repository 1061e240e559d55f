package io.dotclock.analysis.internal.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.dotclock.analysis.internal.cause.Diagnosis;
import io.dotclock.analysis.internal.cause.Suspect;
import io.dotclock.analysis.internal.findings.Findings;
import io.dotclock.analysis.internal.findings.Reading;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An analysis for scripts. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Findings findings, Diagnosis diagnosis) {
        JsonObject json = new JsonObject();
        json.addProperty("standard", findings.reference().standard().toString().toLowerCase(Locale.ROOT));
        json.addProperty("rate", rounded(findings.rateHz().toDouble(), 3));
        json.addProperty("rate_inferred", findings.provenance().rateInferred());
        json.addProperty("interlaced", findings.interlaced());
        json.addProperty("first_field", findings.firstField() > 0 ? findings.firstField() : null);
        json.addProperty("seconds", rounded(findings.seconds(), 4));
        JsonArray causes = new JsonArray();
        diagnosis.causes().forEach(cause -> causes.add(of(cause)));
        json.add("causes", causes);
        json.add("unexplained", new Gson().toJsonTree(diagnosis.unexplained()));
        json.addProperty("doubt", diagnosis.doubt().isEmpty() ? null : diagnosis.doubt());
        JsonObject found = new JsonObject();
        findings.found().forEach((signal, place) -> found.addProperty(signal.label, place));
        json.add("found", found);
        json.add("services", new Gson().toJsonTree(findings.services()));
        JsonObject measurements = new JsonObject();
        findings.measurements().forEach(each -> measurements.add(each.quantity().name(), of(each)));
        json.add("measurements", measurements);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    private static JsonObject of(Diagnosis.Entry cause) {
        Suspect suspect = cause.suspect();
        JsonObject json = new JsonObject();
        json.addProperty("cause", suspect.name);
        json.addProperty("amount", rounded(suspect.amount, 2));
        json.addProperty("unit", suspect.unit);
        suspect.details.forEach((name, value) -> json.addProperty(name, rounded(value, 3)));
        json.addProperty("summary", suspect.summary());
        json.addProperty("advice", suspect.advice());
        json.add("explains", new Gson().toJsonTree(cause.explains()));
        return json;
    }

    private static JsonObject of(Reading measurement) {
        JsonObject json = new JsonObject();
        Double value = measurement.value();
        json.addProperty(
                "value",
                value == null ? null : rounded(value, measurement.quantity().decimals() + 1));
        json.addProperty("unit", measurement.quantity().unit());
        json.addProperty("status", value == null ? null : Phrases.status(measurement));
        json.addProperty("min", rounded(measurement.limit().failBelow(), 4));
        json.addProperty("max", rounded(measurement.limit().failAbove(), 4));
        if (!measurement.remark().isEmpty()) {
            json.addProperty(value == null ? "reason" : "note", measurement.remark());
        }
        return json;
    }

    private static @Nullable BigDecimal rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                : null;
    }
}
