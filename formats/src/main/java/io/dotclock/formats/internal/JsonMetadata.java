package io.dotclock.formats.internal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.dotclock.signal.BadInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a metadata file as a stream, since its lists grow with the length of the recording. */
public final class JsonMetadata {
    private static final int MAX_KEYS = 1000;

    private static final int MAX_STRING_LENGTH = 100_000;

    private JsonMetadata() {}

    /** The parser holds a string whole, however long. */
    private static final class ShortStrings extends FilterReader {
        private final Path path;
        private int length = -1;
        private boolean escaped;

        ShortStrings(Reader in, Path path) {
            super(in);
            this.path = path;
        }

        @Override
        public int read(char[] into, int offset, int count) throws IOException {
            int got = in.read(into, offset, count);
            for (int i = offset; i < offset + got; i++) {
                boolean quote = into[i] == '"' && !escaped;
                escaped = into[i] == '\\' && !escaped;
                length = length < 0 ? (quote ? 0 : -1) : quote ? -1 : length + 1;
                if (length > MAX_STRING_LENGTH) {
                    throw new BadInputException(path + " holds a text of more than " + MAX_STRING_LENGTH
                            + " characters, so it is no metadata");
                }
            }
            return got;
        }
    }

    /** Reads the value of one member of the top object. */
    @FunctionalInterface
    public interface Member {
        /** Returns false to have the value skipped. */
        public boolean read(String name, JsonReader json) throws IOException;
    }

    public static void read(Path path, Member member) {
        try (JsonReader json = new JsonReader(new ShortStrings(TextFile.decode(Files.newInputStream(path)), path))) {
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
    public static void readScalars(JsonReader json, Map<String, String> into) throws IOException {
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

    /** The first so many whole numbers of an array. Any other value has none. */
    public static int[] readInts(JsonReader json, int maxCount) throws IOException {
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            json.skipValue();
            return new int[0];
        }
        IntStream.Builder numbers = IntStream.builder();
        json.beginArray();
        for (int count = 0; json.hasNext(); count++) {
            if (json.peek() == JsonToken.NUMBER && count < maxCount) {
                numbers.add((int) Double.parseDouble(json.nextString()));
            } else {
                json.skipValue();
            }
        }
        json.endArray();
        return numbers.build().toArray();
    }
}
