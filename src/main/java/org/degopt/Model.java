package org.degopt;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.degopt.export.Program;
import org.degopt.export.ScoresWriter;
import org.degopt.export.Target;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Spelling;
import org.degopt.graph.InputException;
import org.degopt.solver.model.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a model for a solver outside degopt. Its first variables, x1, x2 and so on, choose
 * the host's edges, the required and forbidden ones too.
 */
public final class Model {
  private final Problem problem;
  private final Formulation formulation;
  private @Nullable Program program;

  Model(Problem problem, Formulation formulation) {
    this.problem = problem;
    this.formulation = formulation;
  }

  /**
   * Returns the format that a file's extension stands for: .lp, .mps, .opb, .mzn, .pbtxt or .json.
   *
   * @throws InputException if it stands for none
   */
  public static String formatOf(Path file) {
    return Arrays.stream(Target.values())
        .filter(
            target -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + target.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + ": the name does not show a format; give --to, or end it in "
                        + Arrays.stream(Target.values())
                            .map(target -> "." + target.extension())
                            .collect(joining(", "))))
        .toString();
  }

  /**
   * Writes the model as lp, mps, opb, minizinc or cpsat, or the instance as scores.
   *
   * @throws InputException if it is too large for a model
   */
  public void write(String format, Writer out) throws IOException {
    Target target = Spelling.constant(Target.values(), format, "the format");
    if (target == Target.SCORES) {
      ScoresWriter.write(problem.instance(), out);
    } else {
      target.write(program(), out);
    }
  }

  /** Replaces a file with the model, in the format of its extension. */
  public void save(Path file) {
    String format = formatOf(file);
    AtomicFile.write(file, out -> write(format, out));
  }

  /** Replaces a file with a CSV table of each edge's variable. */
  public void saveMap(Path file) {
    AtomicFile.write(file, program()::writeMap);
  }

  private synchronized Program program() {
    if (program == null) {
      program = new Program(problem.instance(), formulation);
      if (program.strainsDoubles()) {
        problem
            .options()
            .notes
            .accept(
                "the values are so far apart that a solver in floating point may be wrong; check"
                    + " its edges with verify");
      }
    }
    return program;
  }
}
