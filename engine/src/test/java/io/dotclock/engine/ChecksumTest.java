package io.dotclock.engine;

import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.dsp.Ratio;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Recorded;
import io.dotclock.testing.Scope;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Signals against {@code api/signals.txt}, so that no sample changes unnoticed on any machine. It says nothing of their being right; the
 * other tests do.
 */
class ChecksumTest {
    @Test
    void everyStandardAndChipGivesTheSamplesThatItDid() throws IOException, NoSuchAlgorithmException {
        List<String> lines = new ArrayList<>();
        for (Standard standard : Standard.values()) {
            lines.add(standard + " card "
                    + checksum(Generator.builder(standard)
                            .pattern(TestPattern.CARD)
                            .testLines(true)));
            lines.add(standard + " bars at 13.5M "
                    + checksum(Generator.builder(standard)
                            .pattern(TestPattern.BARS75)
                            .rateHz(Ratio.of(13_500_000))));
            for (ChipModel model : ChipModel.values()) {
                Chip chip = Chip.builder(model).palM(standard == Standard.PAL_M).build();
                lines.add(standard + " " + model + " "
                        + checksum(Generator.builder(standard)
                                .chip(chip)
                                .traffic(Caption.of("PLAY {play}\n{clock}").firmware(chip, standard))));
            }
        }
        Recorded.assertKept("signals.txt", lines);
    }

    private static String checksum(Generator.Builder signal) throws NoSuchAlgorithmException {
        short[] samples = Scope.readAll(signal.fields(2).build())[0];
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()), 0, 16);
    }
}
