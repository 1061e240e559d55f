package io.dotclock.formats.internal.wav;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavHeaderTest {
    @TempDir
    Path folder;

    /** The files are sparse, so they take no room. */
    @ParameterizedTest
    @CsvSource({"1000, RIFF", "2147483000, RIFF", "2147483648, RF64", "2305481750, RF64"})
    void ffprobeAndSoxReadTheLengthOnBothSidesOf4Gib(long samples, String magic) throws IOException {
        SignalInfo info =
                new SignalInfo(Standard.PAL, Ratio.of(17_734_475), List.of(Channel.COMPOSITE), List.of(Scale.STANDARD));
        byte[] header = WavHeader.of(info, 1, samples).array();
        assertThat(new String(header, 0, 4, US_ASCII)).isEqualTo(magic);
        Tools.require("ffprobe");
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("a.wav").toFile(), "rw")) {
            file.write(header);
            // sox looks for more chunks at the length modulo 4 GiB. This one leaps the hole, through which it would
            // crawl.
            file.seek(header.length + 2 * samples % (1L << 32));
            file.write("junk".getBytes(US_ASCII));
            file.writeInt(Integer.reverseBytes(0xFFFF_FFF0));
            file.setLength(header.length + 2 * samples);
        }
        String probed = Tools.run(
                folder,
                "ffprobe",
                "-v",
                "error",
                "-show_entries",
                "stream=codec_name,sample_rate,duration_ts",
                "-of",
                "csv=p=0",
                "a.wav");
        assertThat(probed).startsWith("pcm_s16le,17734475,");
        // ffprobe rounds a length to whole microseconds.
        assertThat(Long.parseLong(probed.strip().replaceFirst(".*,", ""))).isCloseTo(samples, within(9L));
        assertThat(Tools.run(folder, "soxi", "-s", "a.wav")).isEqualTo(samples + "\n");
    }
}
