package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.degopt.crosscheck.CrossCheck;
import org.degopt.crosscheck.Replay;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Json;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Verdict;
import org.degopt.solver.auto.Solvers;
import org.jspecify.annotations.Nullable;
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
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Toolkit toolkit;
  @Mixin HostOptions host;
  @Mixin ObjectiveOptions objective;
  @Mixin SearchOptions search;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      order = 20,
      description =
          "The solvers, each with the whole time limit. Default: all, with a few seconds each once"
              + " two agree.")
  List<String> names = new ArrayList<>();

  @Option(names = "--json", order = 30, description = "Print one JSON object.")
  boolean json;

  @Option(names = "--no-edges", hidden = true)
  boolean noEdges;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 32,
      description = "Save the best answer, as solve does.")
  @Nullable Path out;

  @Option(
      names = "--save-to",
      paramLabel = "DIR",
      order = 33,
      description = "Where a refutation is saved. Default: the current folder.")
  Path saveTo = Path.of("");

  CheckCommand(Terminal terminal, Toolkit toolkit) {
    this.terminal = terminal;
    this.toolkit = toolkit;
  }

  @Override
  public Integer call() throws IOException {
    List<Solver> solvers = toolkit.solvers(names, search.model);
    Settings settings = search.settings();
    if (out != null) {
      AtomicFile.checkWritable(out);
    }
    Instance instance = host.readInstance(terminal, objective.objective());
    Judgement judgement =
        Watched.run(
            terminal,
            settings,
            watched ->
                solvers.isEmpty()
                    ? CrossCheck.runWithGrace(
                        instance, Solvers.distinct(instance, search.model), watched)
                    : CrossCheck.run(instance, solvers, watched));
    Json answer = ResultJson.check(instance, judgement);
    String replay = judgement.verdict() == Verdict.REFUTED ? save(instance, judgement, answer) : "";
    terminal.print(json ? answer.toString() : Text.check(judgement) + replay);
    if (out != null && judgement.best() != null) {
      AtomicFile.write(out, ResultJson.solve(instance, judgement.best(), true)::writeLine);
    }
    return Exit.of(judgement.verdict());
  }

  /** A failure to save must not hide the refutation. */
  private String save(Instance instance, Judgement judgement, Json answer) {
    try {
      Replay replay = Replay.save(saveTo, instance, judgement, search.model, search.settings());
      answer.put("replay_file", replay.file()).put("replay", replay.command());
      return "replay it with: " + replay.command() + "\n";
    } catch (InputException e) {
      terminal.note("the refutation could not be saved: " + e.getMessage());
      return "";
    }
  }
}
