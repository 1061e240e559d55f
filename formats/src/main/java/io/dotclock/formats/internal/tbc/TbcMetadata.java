package io.dotclock.formats.internal.tbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.signal.internal.lock.Origin;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is written beside a {@code .tbc} file: JSON for the older ld-decode tools, and SQLite for the newer. */
final class TbcMetadata {
    /** @param phaseId the place in the colour sequence, from 1 */
    record Field(boolean first, int phaseId, int syncConfidence, double burstIre, Origin.FieldFaults faults) {}

    final TbcSystem system;
    boolean widescreen;
    final List<Field> fields = new ArrayList<>();
    /** By their JSON names, of which the database's are the snake-case forms. */
    final Map<String, Integer> numbers = new LinkedHashMap<>();

    TbcMetadata(TbcSystem system, Standard standard) {
        this.system = system;
        boolean pal = system == TbcSystem.PAL;
        numbers.put("fieldWidth", system.width);
        numbers.put("fieldHeight", system.height());
        numbers.put("colourBurstStart", pal ? 98 : 74);
        numbers.put("colourBurstEnd", pal ? 138 : 110);
        numbers.put("activeVideoStart", pal ? 185 : 134);
        numbers.put("activeVideoEnd", pal ? 1107 : system.width - 16);
        numbers.put("white16bIre", system.whiteCode);
        numbers.put(
                "black16bIre",
                system.blankingCode
                        + (int) Math.round(
                                StandardParameters.of(standard).levels().blackMv() * system.codesPerMv()));
        numbers.put("blanking16bIre", system.blankingCode);
    }

    /** {@code burstIre} is half of the burst's peak to peak. */
    void addField(boolean first, int phaseId, boolean inLock, double burstIre, Origin.FieldFaults faults) {
        fields.add(new Field(first, phaseId, inLock ? 100 : 0, Math.rint(1000 * burstIre) / 1000, faults));
    }

    boolean isEmpty() {
        return fields.isEmpty();
    }

    byte[] toJson() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.beginObject().name("videoParameters").beginObject();
            json.name("system")
                    .value(system.standard.toString())
                    .name("numberOfSequentialFields")
                    .value(fields.size());
            // ld-decode's own parser stops at the capital E with which Java writes a large double.
            json.name("sampleRate")
                    .jsonValue(BigDecimal.valueOf(system.standard.fourFscHz().toDouble())
                            .toPlainString());
            json.name("isSubcarrierLocked")
                    .value(false)
                    .name("isMapped")
                    .value(false)
                    .name("isWidescreen")
                    .value(widescreen);
            for (Map.Entry<String, Integer> number : numbers.entrySet()) {
                json.name(number.getKey()).value(number.getValue());
            }
            json.endObject().name("fields").beginArray();
            for (int i = 0; i < fields.size(); i++) {
                Field field = fields.get(i);
                json.beginObject()
                        .name("seqNo")
                        .value(i + 1L)
                        .name("isFirstField")
                        .value(field.first);
                json.name("fieldPhaseID").value(field.phaseId).name("syncConf").value(field.syncConfidence);
                json.name("medianBurstIRE").value(field.burstIre);
                writeFaults(json, field.faults);
                json.endObject();
            }
            json.endArray().endObject();
        }
        return (text + "\n").getBytes(UTF_8);
    }

    private static void writeFaults(JsonWriter json, Origin.FieldFaults faults) throws IOException {
        if (faults.padding()) {
            json.name("pad").value(true);
        }
        if (faults.dropouts().length > 0) {
            json.name("dropOuts").beginObject();
            List<String> names = List.of("fieldLine", "startx", "endx");
            for (int list = 0; list < names.size(); list++) {
                json.name(names.get(list)).beginArray();
                for (int i = list; i < faults.dropouts().length; i += 3) {
                    json.value(faults.dropouts()[i]);
                }
                json.endArray();
            }
            json.endObject();
        }
    }
}
