package org.degopt.cli;

import java.io.IOException;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.degopt.Answer;
import org.degopt.Problem;
import org.degopt.formats.answer.OptimaJson;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.text.Json;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.Optima;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.Auto;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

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

  @Option(
      names = "--all",
      arity = "0..1",
      paramLabel = "N",
      parameterConsumer = Limit.class,
      order = 28,
      description =
          "List the optimal subgraphs, at most N (default 1000), and say whether that is all.")
  @Nullable Integer all;

  /** Takes the word after --all only if it is a number, since it may be the host. */
  static final class Limit implements IParameterConsumer {
    private static final int DEFAULT = 1000;

    @Override
    public void consumeParameters(Stack<String> words, ArgSpec flag, CommandSpec command) {
      if (words.isEmpty() || !words.peek().matches("[-+]?\\d+")) {
        flag.setValue(DEFAULT);
      } else if (words.peek().matches("\\+?0*[1-9]\\d{0,8}")) {
        flag.setValue(Integer.valueOf(words.pop()));
      } else {
        throw new ParameterException(
            command.commandLine(), "--all takes a number from 1 to 999999999, not " + words.peek());
      }
    }
  }

  private Solver solver = new Auto();

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (all != null && output.only.isOn() && !output.json) {
      throw new InputException(
          "--only prints just the graphs; add --json to see the optima of --all");
    }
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
            watched -> solve(problem, watched));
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
    Optima optima = answer.optima().orElse(null);
    boolean withEdges = !output.noEdges && output.out == null;
    boolean couldCertify = solver instanceof Auto && !settings.certify();
    if (output.json) {
      terminal.print(output.noEdges ? json(instance, answer)::writeLine : answer::writeJson);
    } else if (result.message().isEmpty() && optima != null) {
      terminal.print(out -> Text.solveAll(instance, result, optima, withEdges, couldCertify, out));
    } else if (result.message().isEmpty()) {
      terminal.print(Text.solve(instance, result, withEdges, couldCertify));
    }
    return exit(result);
  }

  @Override
  public Batch.Answer amongMany(Problem problem, Settings settings) {
    Answer answer = solve(problem, settings);
    Result result = answer.result();
    return new Batch.Answer(
        json(problem.instance(), answer),
        Text.status(result)
            + "  "
            + Text.number(result.value())
            + answer.optima().map(optima -> "  optima " + OptimaText.summary(optima)).orElse(""),
        result.status(),
        exit(result));
  }

  private Answer solve(Problem problem, Settings settings) {
    return all == null ? problem.solve(solver, settings) : problem.solveAll(all, solver, settings);
  }

  /** Returns the answer without its options. */
  private Json json(Instance instance, Answer answer) {
    Json json = ResultJson.solve(instance, answer.result(), !output.noEdges);
    answer
        .optima()
        .ifPresent(optima -> OptimaJson.add(json, instance.host(), optima, !output.noEdges));
    return json;
  }

  private int exit(Result result) {
    if (!result.message().isEmpty()) {
      terminal.error(result.solver() + ": " + result.message());
    }
    return Exit.of(result);
  }
}
