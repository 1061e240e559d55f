import io.dotclock.formats.Recording;
import io.dotclock.formats.SignalWriter;
import java.io.IOException;
import java.nio.file.Path;

/** Copies a recording into another format: {@code ConvertSignal card.wav card.tbc}. */
final class ConvertSignal {
    private ConvertSignal() {}

    public static void main(String[] args) throws IOException {
        try (Recording recording =
                Recording.builder(Path.of(args[0])).notices(System.err::println).open()) {
            long samples = SignalWriter.to(Path.of(args[1])).write(recording);
            System.out.println("copied " + samples + " samples of " + recording.info().standard());
        }
    }
}
