package org.degopt.cli;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.degopt.graph.InputException;
import org.degopt.outside.Catalog;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.model.Formulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that define and limit a solver. */
final class SearchOptions {
  @Option(
      names = "--model",
      paramLabel = "plain|strong",
      order = 21,
      description = "The formulation for the model solvers. Default strong.")
  Formulation model = Formulation.STRONG;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 22,
      description = "For each solver run; 0 for none. Default 60.")
  @Nullable Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 23,
      description = "Default: one for each core.")
  int threads = Settings.DEFAULT.threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 24,
      description = "The source of all random choices. Default 0.")
  long seed;

  @Option(
      names = "--certify",
      order = 22,
      description = "Keep working, within the time limit, until the answer has a full certificate.")
  boolean certify;

  @Mixin ExternalOptions external;

  Solver solver(String name) {
    return external.extend(Catalog.STANDARD).solver(name, model);
  }

  /** Returns the flags that give another command the same solvers. */
  List<String> solverFlags() {
    return Stream.concat(Stream.of("--model", model.toString()), external.flags().stream())
        .toList();
  }

  /** Returns the settings, with Ctrl-C left to end the program. */
  Settings settings() {
    return Settings.DEFAULT
        .withTimeLimit(timeLimit == null ? Settings.DEFAULT.timeLimit() : duration(timeLimit))
        .withThreads(threads)
        .withSeed(seed)
        .withCertify(certify);
  }

  static Duration duration(double seconds) {
    if (!(seconds >= 0)) {
      throw new InputException("--time-limit must be a positive number of seconds, or 0 for none");
    }
    return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
  }
}
