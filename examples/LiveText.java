import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.engine.TestPattern;
import io.dotclock.playout.Control;
import io.dotclock.playout.Osd;
import io.dotclock.playout.Playout;
import io.dotclock.playout.Source;
import io.dotclock.playout.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** Writes the test card in real time, while another thread changes its text: {@code LiveText card.wav}. */
final class LiveText {
    private LiveText() {}

    public static void main(String[] args) throws IOException {
        try (Playout playout = Playout.builder(Source.pattern(TestPattern.CARD))
                .osd(Osd.of(Chip.builder(ChipModel.LC7475)).text("STAND BY"))
                .target(Target.file(Path.of(args[0])))
                .realTime(true)
                .notices(System.err::println)
                .open()) {
            Control control = playout.control();
            CompletableFuture<Void> announcer = CompletableFuture.runAsync(() -> {
                try {
                    control.execute("wait 4 fields");
                    control.execute("text ON AIR {counter}");
                    control.execute("wait 4 fields");
                } finally {
                    playout.stop();
                }
            });
            playout.run();
            announcer.join();
            System.out.println("wrote " + playout.outputs().get(0).name());
        }
    }
}
