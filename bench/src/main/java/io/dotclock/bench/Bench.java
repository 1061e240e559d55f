package io.dotclock.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Runs the benchmarks named, or all of them, from the project's root. Prints Markdown. {@code quick} runs the main ones once. */
final class Bench {
    private static final List<String> QUICK = List.of("dac", "video", "secam", "rf");
    private static final List<String> OTHERS =
            List.of("patterns", "generate", "data", "decode", "separate", "analyze", "parsers", "view", "soak");

    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        boolean quick = List.of(args).equals(List.of("quick"));
        System.setProperty("quick", Boolean.toString(quick));
        for (String name : quick
                ? QUICK
                : args.length > 0
                        ? List.of(args)
                        : Stream.concat(QUICK.stream(), OTHERS.stream()).toList()) {
            switch (name) {
                case "dac" -> GeneratorBench.atTheDacsRate();
                case "patterns" -> GeneratorBench.everyPattern();
                case "generate" -> GeneratorBench.otherwise();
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
