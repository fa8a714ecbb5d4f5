package org.degopt.outside;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.degopt.export.Target;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Status;

/**
 * The output of the pseudo-Boolean competitions. A line opens with s for the status, o for an
 * objective or v for literals, and any other is a comment.
 */
final class OpbSolution {
  private static final Pattern STATUS =
      Pattern.compile("s +(OPTIMUM FOUND|SATISFIABLE|UNSATISFIABLE|UNKNOWN|UNSUPPORTED)");

  private OpbSolution() {}

  /** A long log may push the status out of the lines that are seen. */
  static boolean opens(List<String> lines, boolean isAll) {
    return lines.stream().anyMatch(STATUS.asMatchPredicate())
        || (!isAll
            && lines.stream().allMatch(line -> line.matches("c(\\s.*)?|o -?\\d+|v -?x\\d.*")));
  }

  static SolverAnswer read(Source source) {
    Lines lines = new Lines(source);
    Status status = null;
    BigDecimal objective = null;
    Assignment values = new Assignment();
    boolean hasValues = false;
    while (lines.nextData("")) {
      if (lines.field(0).equals("s")) {
        status = status(Expect.here(lines, STATUS, "a status like 's OPTIMUM FOUND'").group(1));
      } else if (lines.field(0).equals("o") && lines.fields() > 1) {
        objective = Expect.number(lines.field(1));
      } else if (lines.field(0).equals("v")) {
        hasValues = true;
        for (int i = 1; i < lines.fields(); i++) {
          boolean negated = lines.field(i).startsWith("-");
          values.set(lines.field(i).substring(negated ? 1 : 0), negated ? "0" : "1");
        }
      }
    }
    source.at(0);
    if (status == null) {
      throw new InputException("no line gives a status, like 's OPTIMUM FOUND'");
    }
    SolverAnswer answer = new SolverAnswer(status, objective, values, List.of(Target.OPB));
    if (answer.hasSolution() && !hasValues) {
      throw new InputException("no line gives the solution, like 'v x1 -x2'");
    }
    return answer;
  }

  private static Status status(String words) {
    return switch (words) {
      case "OPTIMUM FOUND" -> Status.OPTIMAL;
      case "SATISFIABLE" -> Status.FEASIBLE;
      case "UNSATISFIABLE" -> Status.INFEASIBLE;
      case "UNSUPPORTED" -> Status.UNSUPPORTED;
      default -> Status.UNKNOWN;
    };
  }
}
