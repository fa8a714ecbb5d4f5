package org.degopt.outside;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Status;

/** Gurobi's two result files: JSON, and SOL, which has no status and so proves nothing. */
final class GurobiSolution {
  private static final Pattern OBJECTIVE = Pattern.compile("# Objective value = (\\S+)");
  private static final Pattern ENTRY = Pattern.compile("(\\S+)\\s+(\\S+)");
  private static final Pattern JSON = Pattern.compile("\\{\\s*\"SolutionInfo\"");

  private static final int OPTIMAL = 2;
  private static final int INFEASIBLE = 3;
  private static final int INFEASIBLE_OR_UNBOUNDED = 4;

  private GurobiSolution() {}

  static boolean opens(List<String> lines) {
    return JSON.matcher(String.join("", lines)).lookingAt()
        || lines.stream().limit(2).anyMatch(OBJECTIVE.asMatchPredicate());
  }

  static SolverAnswer read(Source source) {
    return source.head().text().stripLeading().startsWith("{")
        ? json(JsonInput.object(source))
        : sol(new Lines(source));
  }

  private static SolverAnswer json(JsonNode file) {
    JsonNode info = file.path("SolutionInfo");
    long status = JsonInput.integer(info.path("Status"), "the Status of SolutionInfo");
    if (status == INFEASIBLE || status == INFEASIBLE_OR_UNBOUNDED) {
      return SolverAnswer.bare(Status.INFEASIBLE);
    }
    // A variable is 1 in every solution of an export, so the list is never left out as all zeros.
    if (status != OPTIMAL && file.path("Vars").isEmpty()) {
      return SolverAnswer.bare(Status.UNKNOWN);
    }
    Assignment values = new Assignment();
    for (JsonNode variable : JsonInput.array(file.path("Vars"), "Vars")) {
      values.set(
          JsonInput.text(variable.path("VarName"), "a VarName"),
          JsonInput.text(variable.path("X"), "a value X"));
    }
    return new SolverAnswer(
        status == OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE,
        JsonInput.optionalDecimal(info.path("ObjVal")),
        values);
  }

  private static SolverAnswer sol(Lines lines) {
    BigDecimal objective = null;
    Assignment values = new Assignment();
    boolean empty = true;
    while (lines.nextData("")) {
      Matcher comment = OBJECTIVE.matcher(lines.text());
      if (comment.matches()) {
        objective = Expect.number(comment.group(1));
      } else if (!lines.isComment("#")) {
        Matcher entry = Expect.here(lines, ENTRY, "a variable and its value");
        values.set(entry.group(1), entry.group(2));
        empty = false;
      }
    }
    if (empty) {
      throw new InputException("expected a variable and its value, but the text ends");
    }
    return new SolverAnswer(Status.FEASIBLE, objective, values);
  }
}
