package io.dotclock.bench;

import java.io.IOException;
import java.util.List;

/** Runs the benchmarks named, or all of them, from the project's root. Prints Markdown. */
final class Bench {
    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String name : args.length > 0
                ? List.of(args)
                : List.of(
                        "generate",
                        "video",
                        "secam",
                        "rf",
                        "data",
                        "decode",
                        "separate",
                        "analyze",
                        "parsers",
                        "view",
                        "soak")) {
            switch (name) {
                case "generate" -> GeneratorBench.run();
                case "decode" -> DecoderBench.run();
                case "separate" -> SeparationBench.run();
                case "view" -> ViewerBench.run();
                case "video" -> VideoBench.run();
                case "secam" -> SecamBench.run();
                case "rf" -> RfBench.run();
                case "data" -> DataBench.run();
                case "analyze" -> AnalyserBench.run();
                case "parsers" -> ParserBench.run();
                case "soak" -> SoakBench.run();
                default -> throw new IllegalArgumentException("no benchmark is called " + name);
            }
        }
    }
}
