import io.dotclock.analysis.Analyser;
import io.dotclock.analysis.Analysis;
import io.dotclock.analysis.Measurement;
import io.dotclock.formats.Recording;
import java.io.IOException;
import java.nio.file.Path;

/** Prints a recording's depth of sync, and whatever is out of limits: {@code MeasureSignal card.wav}. */
final class MeasureSignal {
    private MeasureSignal() {}

    public static void main(String[] args) throws IOException {
        try (Recording recording = Recording.open(Path.of(args[0]))) {
            Analysis analysis = Analyser.of(recording).analyse().orElseThrow();
            Measurement sync = analysis.measurement("sync_amplitude");
            sync.value().ifPresent(value -> System.out.println("sync is " + Math.round(value) + " " + sync.unit()));
            analysis.measurements().stream()
                    .filter(each -> each.status() == Measurement.Status.FAIL)
                    .forEach(each -> System.out.println(each.name() + " is out of limits"));
        }
    }
}
