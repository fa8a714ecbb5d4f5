package org.degopt.outside;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Status;

/** The file of HiGHS's {@code --solution_file}, in its default style. */
final class HighsSolution {
  private static final Pattern TITLE = Pattern.compile("Model status");
  private static final Pattern PRIMAL = Pattern.compile("# Primal solution values");
  private static final Pattern KIND = Pattern.compile("Feasible|Infeasible|None");
  private static final Pattern OBJECTIVE = Pattern.compile("Objective (\\S+)");
  private static final Pattern COLUMNS = Pattern.compile("# Columns -?(\\d{1,9})");
  private static final Pattern COLUMN = Pattern.compile("(\\S+) (\\S+)( \\d+)?");

  private HighsSolution() {}

  static boolean opens(List<String> lines) {
    return lines.size() > 2
        && TITLE.matcher(lines.get(0)).matches()
        && PRIMAL.matcher(lines.get(2)).matches();
  }

  static SolverAnswer read(Source source) {
    Lines lines = new Lines(source);
    Expect.next(lines, TITLE, "'Model status'");
    String status = Expect.more(lines, "a status").text();
    // Every variable is bounded, so the model is not unbounded.
    if (status.equals("Infeasible") || status.equals("Primal infeasible or unbounded")) {
      return SolverAnswer.bare(Status.INFEASIBLE);
    }
    Expect.next(lines, PRIMAL, "the primal solution");
    if (!Expect.next(lines, KIND, "Feasible, Infeasible or None").group().equals("Feasible")) {
      if (!status.matches(".* limit reached|Interrupted.*|Unknown")) {
        throw new InputException("no solution comes with the status " + Quoting.excerpt(status));
      }
      return SolverAnswer.bare(Status.UNKNOWN);
    }
    BigDecimal objective = Expect.number(Expect.next(lines, OBJECTIVE, "the objective").group(1));
    int columns = Integer.parseInt(Expect.next(lines, COLUMNS, "the columns").group(1));
    Assignment values = new Assignment();
    for (int j = 0; j < columns; j++) {
      Matcher column = Expect.next(lines, COLUMN, "a variable and its value");
      values.set(column.group(1), column.group(2));
    }
    return new SolverAnswer(
        status.equals("Optimal") ? Status.OPTIMAL : Status.FEASIBLE, objective, values);
  }
}
