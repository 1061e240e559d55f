package io.dotclock.outputs.internal.device;

import io.dotclock.signal.BadInputException;
import io.dotclock.signal.UnavailableException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** An open output of a sound card, in 16-bit stereo, which every card takes. */
public record SoundCard(String name, SourceDataLine line) implements Closeable {
    static final int FRAME_BYTES = 4;

    /** The cards' names, by index. */
    public static List<String> list() {
        return outputs().stream().map(Mixer.Info::getName).toList();
    }

    /** {@code choice} is an index, a part of a name, or null for the default. {@code remedy} is for a card that refuses. */
    static SoundCard open(@Nullable String choice, int rateHz, double bufferSeconds, String remedy) throws IOException {
        List<Mixer.Info> outputs = outputs();
        if (outputs.isEmpty()) {
            throw new IOException(
                    "there is no sound card; check that the system can play sound, and that you may use it");
        }
        Mixer.Info chosen = IntStream.range(0, outputs.size())
                .filter(i -> choice == null
                        || (choice.matches("\\d+")
                                ? choice.equals(Integer.toString(i))
                                : outputs.get(i)
                                        .getName()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(choice.toLowerCase(Locale.ROOT))))
                .mapToObj(outputs::get)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no sound card '" + choice + "'; 'dotclock devices' lists them"));
        AudioFormat format = new AudioFormat((float) rateHz, Short.SIZE, 2, true, false);
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format, chosen);
            line.open(format, FRAME_BYTES * (int) (rateHz * bufferSeconds));
            return new SoundCard(chosen.getName(), line);
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw new UnavailableException(
                    chosen.getName() + " is busy or cannot play " + rateHz + " samples a second; " + remedy, e);
        }
    }

    @Override
    public void close() {
        line.close();
    }

    private static List<Mixer.Info> outputs() {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(info ->
                        AudioSystem.getMixer(info).isLineSupported(new DataLine.Info(SourceDataLine.class, null)))
                .toList();
    }
}
