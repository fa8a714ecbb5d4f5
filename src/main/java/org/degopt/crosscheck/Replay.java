package org.degopt.crosscheck;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Quoting;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;

/**
 * A saved refutation.
 *
 * @param file the instance, with the broken claims and the solution that breaks them
 * @param command the command line that runs the same solvers on it
 */
public record Replay(Path file, String command) {
  /** Saves an instance with its judgement in a folder, under a name taken from its content. */
  public static Path saveInstance(Path folder, Instance instance, Judgement judgement) {
    String text = ResultJson.replay(instance, judgement).toString();
    Path file =
        folder.resolve("refutation-" + HexFormat.of().toHexDigits(text.hashCode()) + ".json");
    AtomicFile.createFolder(folder);
    AtomicFile.write(file, out -> out.write(text));
    return file;
  }

  /**
   * Saves a refutation, with the check command that repeats it.
   *
   * @param solverFlags the flags that gave the solvers' names their meaning
   */
  public static Replay save(
      Path folder,
      Instance instance,
      Judgement judgement,
      List<String> solverFlags,
      Settings settings) {
    Path file = saveInstance(folder, instance, judgement);
    String solvers =
        judgement.runs().stream()
            .filter(run -> run.status() != Status.UNSUPPORTED)
            .map(Result::solver)
            .distinct()
            .collect(joining(","));
    List<String> command =
        new ArrayList<>(List.of("./degopt", "check", file.toString(), "--solvers", solvers));
    command.addAll(solverFlags);
    command.addAll(List.of("--threads", "" + settings.threads(), "--seed", "" + settings.seed()));
    command.addAll(List.of("--time-limit", "" + settings.timeLimit().toMillis() / 1000.0));
    if (settings.certify()) {
      command.add("--certify");
    }
    return new Replay(file, Quoting.shell(command));
  }
}
