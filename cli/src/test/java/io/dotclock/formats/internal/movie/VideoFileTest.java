package io.dotclock.formats.internal.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.Destinations;
import io.dotclock.formats.internal.y4m.VideoFormat;
import io.dotclock.formats.internal.y4m.Y4mEncoder;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VideoFileTest {
    @Test
    void anMp4IsEndedWhileItsIndexStillFits(@TempDir Path folder) throws IOException {
        Tools.require("ffmpeg");
        Path path = folder.resolve("a.mp4");
        AtomicLong freeBytes = new AtomicLong(5_000_000);
        Y4mEncoder encoder = new Y4mEncoder(new VideoFormat(64, 48, Ratio.of(25), false), true);
        byte[] frame = encoder.encode(new int[64 * 48]);
        try (Destinations files = new Destinations(List.of())) {
            VideoFile video = new VideoFile(files.open(path), path, freeBytes::get);
            for (int i = 0; i < 7; i++) {
                video.write(encoder, frame, 0);
            }
            freeBytes.set(500_000);
            assertThatThrownBy(() -> video.write(encoder, frame, 0)).hasMessageContaining("the disk is nearly full");
            video.finish(() -> {});
        }
        assertThat(Tools.run(folder, "ffprobe -v error -show_entries stream=nb_frames -of csv=p=0 a.mp4".split(" ")))
                .startsWith("7");
    }
}
