package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recordings in several files, under the names that other programs give them. */
class CompanionFilesTest extends CommandTest {
    private static final String BARS = "generate --pattern bars75 --fields 4 ";

    private void rename(String from, String to) throws IOException {
        Files.move(folder.resolve(from), folder.resolve(to));
    }

    private void describe(String name, String datatype, String global, String captures) throws IOException {
        Files.writeString(
                folder.resolve(name), """
                {"captures": [%s], "global": {"core:datatype": "%s", "core:sample_rate": 13500000, %s}}
                """.formatted(captures, datatype, global).replace('\'', '"'));
    }

    /** decode-orc's manual has a vhs-decode pair renamed like this. */
    @ParameterizedTest
    @CsvSource({"a.tbcy, a.tbc.json", "a.tbcc, a.tbc.db"})
    void eitherHalfOfDecodeOrcsPairOpensBoth(String half, String absent) throws IOException {
        succeed(BARS + "--yc -o @a.tbc");
        rename("a.tbc", "a.tbcy");
        rename("a_chroma.tbc", "a.tbcc");
        Files.delete(folder.resolve(absent));
        assertThat(succeed("decode @" + half + " -o @a.png")).contains("Y/C");
        assertThat(barsError("a.png")).isLessThan(3);
    }

    @Test
    void aPairIsWrittenUnderThoseNamesAndAMissingHalfIsNamed() throws IOException {
        succeed(BARS + "--yc -o @a.tbc -o @b.tbcy");
        assertSameBytes("a.tbc", "b.tbcy");
        assertSameBytes("a_chroma.tbc", "b.tbcc");
        assertSameBytes("a.tbc.json", "b.tbc.json");
        assertRefused(BARS + "-o @c.tbcy", "add --yc");
        assertThat(run("play @b.tbcy -o @b.tbc").exitCode())
                .as("over its own metadata")
                .isEqualTo(2);

        rename("b.tbcc", "c.tbcc");
        assertThat(succeed("decode @b.tbcy -o @a.png")).contains("b.tbcc is missing, so there is no colour");
        assertRefused("decode @c.tbcc -o @a.png", "needs c.tbcy");
    }

    /** The offsets follow the example of {@code core:header_bytes} in the SigMF specification. */
    @ParameterizedTest
    @CsvSource({"s16, ri16_le, 2, 0, a.sigmf-meta", "f32, rf32_le, 4, 0, a.dat", "s16, ri16_le, 2, 7000, a.dat"})
    void aNamedDatasetIsReadWithoutItsHeadersAndTrailer(
            String format, String datatype, int width, int firstIndex, String opened) throws IOException {
        succeed(BARS + "--rate 13.5M -o @whole." + format);
        byte[] samples = bytes("whole." + format).array();
        byte[] junk = new byte[11];
        Arrays.fill(junk, (byte) 0x7E);
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.dat"))) {
            out.write(junk, 0, 5);
            out.write(samples, 0, 500 * width);
            out.write(junk, 0, 3);
            out.write(samples, 500 * width, samples.length - 500 * width);
            out.write(junk);
        }
        describe(
                "a.sigmf-meta",
                datatype,
                "'core:dataset': 'a.dat', 'core:trailing_bytes': 11, 'core:offset': " + firstIndex,
                "{'core:sample_start': %d, 'core:header_bytes': 5}, {'core:sample_start': %d, 'core:header_bytes': 3}"
                        .formatted(firstIndex, firstIndex + 500));
        succeed("play @" + opened + " -o @copy." + format);
        assertSameBytes("copy." + format, "whole." + format);

        long size = Files.size(folder.resolve("a.dat"));
        assertThat(run("play @a.sigmf-meta -o @a.dat").exitCode()).isEqualTo(2);
        assertThat(folder.resolve("a.dat")).hasSize(size);
    }

    @Test
    void aDatasetThatIsNotAsDescribedIsSaidToBe() throws IOException {
        describe("a.sigmf-meta", "ri16_le", "'core:metadata_only': true", "");
        assertRefused("decode @a.sigmf-meta -o @a.png", "metadata only");
        describe("a.sigmf-meta", "ri16_le", "'core:dataset': 'old.bin'", "");
        assertRefused("decode @a.sigmf-meta -o @a.png", "old.bin: no such file");

        succeed(BARS + "--rate 13.5M -o @a.s16");
        rename("a.s16", "a.sigmf-data");
        assertThat(succeed("decode @a.sigmf-meta -o @a.png")).contains("old.bin, but a.sigmf-data is read");
        describe(
                "a.sigmf-meta",
                "ri16_le",
                "'core:offset': 0",
                "{'core:sample_start': 9000000, 'core:header_bytes': 4}");
        assertThat(succeed("decode @a.sigmf-meta -o @a.png")).contains("is cut off");
        describe("a.sigmf-meta", "ri16_le", "'core:trailing_bytes': -4", "");
        assertRefused("decode @a.sigmf-meta -o @a.png", "core:trailing_bytes");
    }
}
