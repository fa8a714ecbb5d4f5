package org.degopt.cli;

import java.util.ArrayList;
import java.util.List;
import org.degopt.problem.Status;
import picocli.CommandLine.Option;

/** The flag that makes a command a filter of graph6 lines. */
final class Filter {
  @Option(
      names = "--only",
      split = ",",
      paramLabel = "STATUS",
      order = 30,
      description =
          "Print just the graph6 or sparse6 lines with this status: optimal, feasible (not proven"
              + " optimal), infeasible, unknown, unsupported or error.")
  List<Status> wanted = new ArrayList<>();

  boolean isOn() {
    return !wanted.isEmpty();
  }

  boolean keeps(Status status) {
    return !isOn() || wanted.contains(status);
  }

  /** Returns whether a graph is left out that a longer search might have kept. */
  boolean mayLose(Status status) {
    return !keeps(status)
        && !status.isProof()
        && (status != Status.FEASIBLE || wanted.contains(Status.OPTIMAL));
  }
}
