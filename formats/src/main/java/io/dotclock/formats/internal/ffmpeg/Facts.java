package io.dotclock.formats.internal.ffmpeg;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalDouble;

/** An object in ffprobe's JSON: the file's format, or one of its streams. */
record Facts(JsonObject json) {
    /** Empty if it is missing. Case is ignored, since containers differ in how they spell a tag. */
    String text(String key) {
        return json.entrySet().stream()
                .filter(entry ->
                        entry.getKey().equalsIgnoreCase(key) && entry.getValue().isJsonPrimitive())
                .map(entry -> entry.getValue().getAsString())
                .findFirst()
                .orElse("");
    }

    /** Empty if it is missing. */
    OptionalDouble seconds(String key) {
        return text(key).matches("-?\\d+\\.\\d+")
                ? OptionalDouble.of(Double.parseDouble(text(key)))
                : OptionalDouble.empty();
    }

    /** Whether a stream is marked in some way, such as {@code default}. */
    boolean is(String disposition) {
        return part("disposition").count(disposition) > 0;
    }

    /** Zero if it is missing. */
    long count(String key) {
        return text(key).matches("\\d{1,9}") ? Long.parseLong(text(key)) : 0;
    }

    Facts part(String key) {
        return new Facts(json.get(key) instanceof JsonObject part ? part : new JsonObject());
    }

    List<Facts> parts(String key) {
        return json.has(key)
                ? json.getAsJsonArray(key).asList().stream()
                        .map(part -> new Facts(part.getAsJsonObject()))
                        .toList()
                : List.of();
    }
}
