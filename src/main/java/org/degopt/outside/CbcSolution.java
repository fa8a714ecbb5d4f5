package org.degopt.outside;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.problem.Status;

/** The file of CBC's {@code solution} command: a verdict, then a line for each variable. */
final class CbcSolution {
  private static final Pattern VERDICT =
      Pattern.compile(
          "(Optimal|Infeasible|Integer infeasible|Stopped on|Status unknown)(.*) - objective value"
              + " +(\\S+)");
  private static final Pattern ENTRY = Pattern.compile("(\\*\\*)?\\s*\\d+\\s+(\\S+)\\s+(\\S+).*");

  /** CBC prints 1e50 for the objective of no solution. */
  private static final double NONE = 1e49;

  private CbcSolution() {}

  static boolean opens(List<String> lines) {
    return VERDICT.matcher(lines.get(0)).matches();
  }

  static SolverAnswer read(Source source) {
    Lines lines = new Lines(source);
    Matcher verdict = Expect.next(lines, VERDICT, "a line like 'Optimal - objective value 5'");
    BigDecimal objective = Expect.number(verdict.group(3));
    Status status =
        switch (verdict.group(1)) {
          case "Optimal" -> Status.OPTIMAL;
          case "Infeasible", "Integer infeasible" -> Status.INFEASIBLE;
          case "Stopped on" ->
              verdict.group(2).contains("no integer solution")
                      || objective.abs().doubleValue() > NONE
                  ? Status.UNKNOWN
                  : Status.FEASIBLE;
          default -> Status.UNKNOWN;
        };
    Assignment values = new Assignment();
    while (lines.nextData("")) {
      Matcher entry = Expect.here(lines, ENTRY, "a number, a variable and its value");
      // Two stars mark a broken bound, and rows are listed on request.
      if (entry.group(1) != null && status == Status.FEASIBLE) {
        status = Status.UNKNOWN;
      }
      if (!entry.group(2).matches("c\\d+")) {
        values.set(entry.group(2), entry.group(3));
      }
    }
    return new SolverAnswer(status, objective, values);
  }
}
