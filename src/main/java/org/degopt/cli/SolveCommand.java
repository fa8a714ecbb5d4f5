package org.degopt.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.degopt.Answer;
import org.degopt.Degopt;
import org.degopt.Problem;
import org.degopt.formats.answer.ResultJson;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.Auto;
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
      "  nauty-geng -c 8 | degopt solve - --f '-(d-1)^2'    an answer for each graph",
      ""
    })
final class SolveCommand implements Callable<Integer>, Batch.Job {
  private final Terminal terminal;
  @Mixin HostOptions host;
  @Mixin ObjectiveOptions objective;
  @Mixin SearchOptions search;
  @Mixin SteeringOptions steering;
  @Mixin OutputOptions output;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 20,
      description =
          "auto (default), closed-form, dp, cpsat, highs, scip, choco, choco-lcg, brute-force, cbc,"
              + " glpk, minizinc-NAME, or a name from --external.")
  String solverName = "auto";

  @Option(
      names = "--verbose",
      order = 25,
      description = "Tell who finds each solution and bound, and where the time goes.")
  boolean verbose;

  private Solver solver = new Auto();

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    solver = search.solver(solverName);
    return Batch.run(
        terminal, host, objective.objective(), steering, output, search.settings(), this);
  }

  @Override
  public int alone(Problem problem, Settings settings) throws IOException {
    Instance instance = problem.instance();
    Commentary commentary = new Commentary(terminal);
    Answer answer =
        Watched.run(
            terminal,
            verbose ? settings.observedBy(commentary) : settings,
            watched -> problem.solve(solver, watched));
    Result result = answer.result();
    if (verbose) {
      commentary.close(result);
    }
    if (settings.start() == null || result.subgraph() != null) {
      output.save(answer, terminal);
    } else if (output.savesFiles()) {
      // The file may be the start itself.
      terminal.note("no file was written, since the answer is worse than the start");
    }
    if (output.json) {
      terminal.print(
          output.noEdges
              ? ResultJson.solve(instance, result, false)::writeLine
              : answer::writeJson);
    } else if (result.message().isEmpty()) {
      terminal.print(
          Text.solve(
              instance,
              result,
              !output.noEdges && output.out == null,
              solver instanceof Auto && !settings.certify()));
    }
    return exit(result);
  }

  @Override
  public Batch.Answer amongMany(Instance instance, Settings settings) {
    Result result = Degopt.solve(instance, solver, settings);
    return new Batch.Answer(
        ResultJson.solve(instance, result, !output.noEdges),
        Text.status(result) + "  " + Text.number(result.value()),
        result.status(),
        exit(result));
  }

  private int exit(Result result) {
    if (!result.message().isEmpty()) {
      terminal.error(result.solver() + ": " + result.message());
    }
    return Exit.of(result);
  }
}
