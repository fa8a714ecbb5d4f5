package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.degopt.Degopt;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.text.AtomicFile;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    header = {
      "Finds the best subgraph, with a bound.",
      "",
      "  degopt solve named:karate --f d --allow 0,3        the largest cubic subgraph",
      "  degopt solve graph.txt --f '-(d-1)^2' --out m.csv  a maximum matching, saved",
      ""
    })
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin HostOptions host;
  @Mixin ObjectiveOptions objective;
  @Mixin SearchOptions search;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 20,
      description = "auto (default), closed-form, cpsat, scip, choco, choco-lcg or brute-force.")
  String solverName = "auto";

  @Option(names = "--json", order = 30, description = "Print one JSON object.")
  boolean json;

  @Option(
      names = "--no-edges",
      order = 31,
      description = "Leave the edge list out of what is printed.")
  boolean noEdges;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 32,
      description = "Save the answer as JSON.")
  @Nullable Path out;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Solver solver = Solvers.named(solverName, search.model);
    Settings settings = search.settings();
    if (out != null) {
      AtomicFile.checkWritable(out);
    }
    Instance instance = host.readInstance(terminal, objective.objective());
    Result result =
        Watched.run(terminal, settings, watched -> Degopt.solve(instance, solver, watched));
    if (out != null) {
      AtomicFile.write(out, ResultJson.solve(instance, result, true)::writeLine);
    }
    if (json) {
      terminal.print(ResultJson.solve(instance, result, !noEdges)::writeLine);
    } else if (result.message().isEmpty()) {
      terminal.print(Text.solve(instance, result, !noEdges && out == null));
    }
    if (!result.message().isEmpty()) {
      terminal.error(result.solver() + ": " + result.message());
    }
    return Exit.of(result);
  }
}
