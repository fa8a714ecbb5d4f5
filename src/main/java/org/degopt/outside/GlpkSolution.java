package org.degopt.outside;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Status;

/**
 * The two files of glpsol: the report of {@code --output}, and the plain one of {@code --write}.
 * That one numbers the columns as the model first names them, so an export names the edges first.
 */
final class GlpkSolution {
  private static final Pattern STATUS = Pattern.compile("(c )?Status: +(.*)");
  private static final Pattern OBJECTIVE = Pattern.compile("Objective: .*= (\\S+) \\(\\w+\\)");
  private static final Pattern COLUMN = Pattern.compile("\\d+ +(\\S+) +\\* +(\\S+).*");
  private static final Pattern PLAIN_HEADER = Pattern.compile("s mip \\d+ \\d+ ([ofnu]) (\\S+)");
  private static final Pattern PLAIN_ENTRY = Pattern.compile("([ij]) (\\d+) (\\S+)");

  private GlpkSolution() {}

  static boolean opens(List<String> lines) {
    return lines.get(0).matches("(c )?Problem:.*")
        && lines.stream().limit(6).anyMatch(STATUS.asMatchPredicate());
  }

  static SolverAnswer read(Source source) {
    Lines lines = Expect.more(new Lines(source), "a solution of glpsol");
    return lines.field(0).equals("Problem:") ? report(lines) : plain(lines);
  }

  private static SolverAnswer report(Lines lines) {
    skipTo(lines, "Status:");
    Status status =
        switch (Expect.here(lines, STATUS, "a status").group(2)) {
          case "INTEGER OPTIMAL" -> Status.OPTIMAL;
          case "INTEGER NON-OPTIMAL" -> Status.FEASIBLE;
          case "INTEGER EMPTY" -> Status.INFEASIBLE;
          case "INTEGER UNDEFINED" -> Status.UNKNOWN;
          default -> throw new InputException("this is no solution of an integer program");
        };
    BigDecimal objective = Expect.number(Expect.next(lines, OBJECTIVE, "the objective").group(1));
    skipTo(lines, "Column name");
    skipTo(lines, "------");
    Assignment values = new Assignment();
    while (!Expect.more(lines, "a column").text().startsWith("Integer feasibility")) {
      Matcher column = Expect.here(lines, COLUMN, "an integer column");
      values.set(column.group(1), column.group(2));
    }
    return new SolverAnswer(status, objective, values);
  }

  private static SolverAnswer plain(Lines lines) {
    while (lines.field(0).equals("c")) {
      Expect.more(lines, "a line that starts with 's mip'");
    }
    Matcher header = Expect.here(lines, PLAIN_HEADER, "a line that starts with 's mip'");
    Status status =
        switch (header.group(1)) {
          case "o" -> Status.OPTIMAL;
          case "f" -> Status.FEASIBLE;
          case "n" -> Status.INFEASIBLE;
          default -> Status.UNKNOWN;
        };
    BigDecimal objective = Expect.number(header.group(2));
    Assignment values = new Assignment();
    while (!Expect.more(lines, "'e o f'").text().equals("e o f")) {
      Matcher entry = Expect.here(lines, PLAIN_ENTRY, "a row or a column");
      if (entry.group(1).equals("j")) {
        values.set("x" + entry.group(2), entry.group(3));
      }
    }
    return new SolverAnswer(status, objective, values);
  }

  private static void skipTo(Lines lines, String mark) {
    while (!lines.text().contains(mark)) {
      Expect.more(lines, "'" + mark + "'");
    }
  }
}
