package org.degopt.outside;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.degopt.export.Target;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Status;

/** What MiniZinc prints for an exported model: solutions, of which the last counts, and a mark. */
final class MiniZincSolution {
  private static final Pattern VALUE = Pattern.compile("value = (\\S+)");
  private static final Pattern CHOSEN = Pattern.compile("chosen =.*");
  private static final Pattern END = Pattern.compile("-{10}");
  private static final String COMPLETE = "==========";
  private static final String UNSATISFIABLE = "=====UNSATISFIABLE=====";
  private static final String UNKNOWN = "=====UNKNOWN=====";

  private MiniZincSolution() {}

  static boolean opens(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.startsWith("%"))
        .limit(1)
        .anyMatch(
            line ->
                line.matches("value = -?\\d+(e-\\d+)?")
                    || line.equals(UNSATISFIABLE)
                    || line.equals(UNKNOWN));
  }

  static SolverAnswer read(Source source) {
    Lines lines = new Lines(source);
    Status status = null;
    BigDecimal value = null;
    Assignment values = new Assignment();
    while (lines.nextData("%")) {
      if (status == null && lines.text().equals(UNSATISFIABLE)) {
        status = Status.INFEASIBLE;
      } else if (lines.text().equals(UNKNOWN)) {
        status = status == null ? Status.UNKNOWN : status;
      } else if (status == Status.FEASIBLE && lines.text().equals(COMPLETE)) {
        status = Status.OPTIMAL;
      } else {
        value = Expect.number(Expect.here(lines, VALUE, "a line like 'value = 5'").group(1));
        values = chosen(lines);
        status = Status.FEASIBLE;
      }
    }
    if (status == null) {
      throw new InputException("expected a solution or a status, but the text ends");
    }
    return new SolverAnswer(status, value, values, List.of(Target.MINIZINC));
  }

  private static Assignment chosen(Lines lines) {
    Expect.next(lines, CHOSEN, "a line like 'chosen = x1 x3'");
    Assignment values = new Assignment();
    for (int i = 2; i < lines.fields(); i++) {
      values.set(lines.field(i), "1");
    }
    lines.nextData("%");
    Expect.here(lines, END, "the dashes that end a solution");
    return values;
  }
}
