package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.degopt.Problem;
import org.degopt.crosscheck.CrossCheck;
import org.degopt.crosscheck.Replay;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.text.Json;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.problem.Verdict;
import org.degopt.solver.auto.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    header = {
      "Runs several solvers, and tests each claim against the others.",
      "",
      "  degopt check named:karate --f d --allow 0,3",
      "  degopt check K31 --f '(7*d*d+3*d)%%23' --solvers closed-form,cpsat,choco",
      ""
    })
final class CheckCommand implements Callable<Integer>, Batch.Job {
  private final Terminal terminal;
  private final Toolkit toolkit;
  @Mixin HostOptions host;
  @Mixin ObjectiveOptions objective;
  @Mixin SearchOptions search;
  @Mixin SteeringOptions steering;
  @Mixin OutputOptions output;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      order = 20,
      description =
          "The solvers, each with the whole time limit. Also cbc, glpk, minizinc-NAME and those of"
              + " --external. Default: all built-in ones, with a few seconds each once the answer"
              + " is confirmed.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--save-to",
      paramLabel = "DIR",
      order = 34,
      description = "Where a refutation is saved. Default: the current folder.")
  Path saveTo = Path.of("");

  private List<Solver> solvers = List.of();

  CheckCommand(Terminal terminal, Toolkit toolkit) {
    this.terminal = terminal;
    this.toolkit = toolkit;
  }

  @Override
  public Integer call() throws IOException {
    solvers = search.external.extend(toolkit.catalog()).solvers(names, search.model);
    return Batch.run(
        terminal, host, objective.objective(), steering, output, search.settings(), this);
  }

  @Override
  public int alone(Problem problem, Settings settings) throws IOException {
    Instance instance = problem.instance();
    Judgement judgement = Watched.run(terminal, settings, watched -> check(instance, watched));
    Json answer = ResultJson.check(instance, judgement);
    String replay = saveRefutation(instance, judgement, answer);
    terminal.print(
        output.json
            ? answer.toString()
            : Text.check(judgement) + (replay.isEmpty() ? "" : replay + "\n"));
    Result kept =
        judgement.best() != null
            ? judgement.best()
            : judgement.runs().stream().filter(Result::isCertified).findFirst().orElse(null);
    if (kept != null) {
      output.save(problem.answer(kept), terminal);
    } else if (output.savesFiles()) {
      terminal.note("no file was written, since there is no subgraph");
    }
    return Exit.of(judgement.verdict());
  }

  @Override
  public Batch.Answer amongMany(Problem problem, Settings settings) {
    Instance instance = problem.instance();
    Judgement judgement = check(instance, settings);
    Json answer = ResultJson.check(instance, judgement);
    String replay = saveRefutation(instance, judgement, answer);
    return new Batch.Answer(
        answer,
        (Text.verdict(judgement) + " " + replay).strip(),
        status(judgement),
        Exit.of(judgement.verdict()));
  }

  /** Only what is confirmed counts as proven. */
  private static Status status(Judgement judgement) {
    boolean found = judgement.best() != null;
    return switch (judgement.verdict()) {
      case CONFIRMED -> found ? Status.OPTIMAL : Status.INFEASIBLE;
      case INCONCLUSIVE -> found ? Status.FEASIBLE : Status.UNKNOWN;
      case REFUTED -> Status.ERROR;
    };
  }

  private Judgement check(Instance instance, Settings settings) {
    return solvers.isEmpty()
        ? CrossCheck.runWithGrace(instance, Solvers.distinct(instance, search.model), settings)
        : CrossCheck.run(instance, solvers, settings);
  }

  /** Returns how to replay a refutation, or nothing. A failure to save must not hide it. */
  private String saveRefutation(Instance instance, Judgement judgement, Json answer) {
    if (judgement.verdict() != Verdict.REFUTED) {
      return "";
    }
    try {
      Replay replay =
          Replay.save(saveTo, instance, judgement, search.solverFlags(), search.settings());
      answer.put("replay_file", replay.file()).put("replay", replay.command());
      return "replay it with: " + replay.command();
    } catch (InputException e) {
      terminal.note("the refutation could not be saved: " + e.getMessage());
      return "";
    }
  }
}
