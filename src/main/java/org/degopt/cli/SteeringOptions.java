package org.degopt.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.degopt.Problem;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Gap;
import org.degopt.problem.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a search starts, and when it has done enough. */
final class SteeringOptions {
  @Option(
      names = "--start",
      paramLabel = "FILE",
      order = 26,
      description = "A saved answer or a list of edges to improve on. The value is never worse.")
  @Nullable String start;

  @Option(
      names = "--gap",
      paramLabel = "X",
      order = 27,
      description = "Stop when the value and the bound are this close, like 5 or 1%.")
  @Nullable String gap;

  Settings withGap(Settings settings) {
    return gap == null ? settings : settings.withGap(Gap.parse(gap));
  }

  Settings withStart(Settings settings, Problem problem, Terminal terminal) {
    if (start == null) {
      return settings;
    }
    try {
      Optional<Subgraph> solution = problem.readSolution(Path.of(start));
      if (solution.isEmpty()) {
        terminal.note(start + " holds no subgraph, so the search starts from nothing");
      }
      return settings.withStart(solution.orElse(null));
    } catch (InputException e) {
      throw new InputException("--start: " + e.getMessage(), e);
    }
  }
}
