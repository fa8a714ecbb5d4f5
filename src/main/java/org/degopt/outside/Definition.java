package org.degopt.outside;

import java.util.List;
import org.degopt.export.Target;
import org.degopt.formats.text.Quoting;

/**
 * How to run an outside solver.
 *
 * @param model the format that it reads
 * @param solution the format that it writes, to {@code {solution}} or else to standard output
 * @param engines the search engines that it rests on
 * @param infeasible what it prints in place of a solution file if there is no solution, or empty
 */
record Definition(
    String name,
    Command command,
    Target model,
    SolutionFormat solution,
    Precision precision,
    List<String> engines,
    String infeasible) {
  /** Both read MPS, since releases of CBC differ on the sign of a maximum that they print. */
  static final Definition CBC =
      new Definition(
          "cbc",
          Command.of(
              "cbc {model} timeMode elapsed seconds {seconds} ratioGap 0 allowableGap 0"
                  + " randomCbcSeed {seed} solve solution {solution}"),
          Target.MPS,
          SolutionFormat.CBC,
          Precision.NO_GAP,
          List.of("cbc"),
          "");

  static final Definition GLPK =
      new Definition(
          "glpk",
          Command.of(
              "glpsol --freemps {model} --tmlim {whole_seconds} --mipgap 0 --write {solution}"),
          Target.MPS,
          SolutionFormat.GLPK,
          Precision.NO_GAP,
          List.of("glpk"),
          "");

  /** Returns all that bears on its answers and does not depend on the machine. */
  String description() {
    return String.join(
            "; ",
            Quoting.shell(command.words()),
            model + " to " + solution,
            precision.isExact() ? "exact" : "gap " + precision.gap(),
            String.join(" ", engines),
            infeasible)
        .strip();
  }
}
