package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One way in for bytes from outside, with a good input for it. {@code name} is also the name of its file. */
record Parser(String name, boolean isText, Sample sample, Reader reader) {
    interface Sample {
        /** Also leaves in the folder whatever must lie beside it. */
        byte[] make(Path folder) throws IOException;
    }

    /** It must open no URL, socket, program or further file that the input names. */
    interface Reader {
        void read(Path file) throws IOException;
    }

    static Parser ofText(String name, String sample, Reader reader) {
        return new Parser(name, true, folder -> sample.getBytes(UTF_8), reader);
    }

    static Parser ofBytes(String name, Sample sample, Reader reader) {
        return new Parser(name, false, sample, reader);
    }

    /** Returns the good input, once it has been read. */
    byte[] prepare(Path folder) throws IOException {
        byte[] good = sample.make(folder);
        reader.read(Files.write(folder.resolve(name), good));
        return good;
    }

    void assertReadOrRefused(Path folder, byte[] input) throws IOException {
        try {
            reader.read(Files.write(folder.resolve(name), input));
        } catch (BadInputException refused) {
            assertThat(refused.getMessage().length())
                    .as("the length of a refusal of %s", name)
                    .isBetween(10, 2000);
        } catch (RuntimeException e) {
            throw new AssertionError(name + ": " + new String(input, 0, Math.min(400, input.length), ISO_8859_1), e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
