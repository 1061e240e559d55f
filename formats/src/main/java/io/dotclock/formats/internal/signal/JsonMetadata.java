package io.dotclock.formats.internal.signal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a metadata file as a stream, since its lists grow with the length of the recording. */
final class JsonMetadata {
    private static final int MAX_KEYS = 1000;

    private JsonMetadata() {}

    /** Reads the value of one member of the top object. */
    @FunctionalInterface
    interface Member {
        /** Returns false to have the value skipped. */
        boolean read(String name, JsonReader json) throws IOException;
    }

    static void read(Path path, Member member) {
        try (JsonReader json = new JsonReader(TextFile.decode(Files.newInputStream(path)))) {
            json.beginObject();
            while (json.hasNext()) {
                if (!member.read(json.nextName(), json)) {
                    json.skipValue();
                }
            }
        } catch (FileSystemException e) {
            throw FileErrors.cannotRead(path, e);
        } catch (IOException | IllegalStateException e) {
            Matcher place = Pattern.compile("at line \\d+").matcher(String.valueOf(e.getMessage()));
            throw new BadInputException(
                    path + " is not valid metadata: its JSON is broken or cut off"
                            + (place.find() ? " " + place.group() : ""),
                    e);
        }
    }

    /** Adds the numbers, strings and booleans of an object to a map, as text. */
    static void readScalars(JsonReader json, Map<String, String> into) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            switch (into.size() < MAX_KEYS ? json.peek() : JsonToken.NULL) {
                case NUMBER, STRING -> into.put(name, json.nextString());
                case BOOLEAN -> into.put(name, json.nextBoolean() ? "1" : "0");
                default -> json.skipValue();
            }
        }
        json.endObject();
    }
}
