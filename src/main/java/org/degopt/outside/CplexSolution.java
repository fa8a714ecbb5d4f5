package org.degopt.outside;

import java.math.BigDecimal;
import java.util.List;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Xml;
import org.degopt.graph.InputException;
import org.degopt.problem.Status;

/** CPLEX's SOL file, in XML. Of a pool, the first solution is read. */
final class CplexSolution {
  /** CPXMIP_OPTIMAL, and CPXMIP_OPTIMAL_TOL. */
  private static final List<String> OPTIMAL = List.of("101", "102");

  private CplexSolution() {}

  static boolean opens(List<String> lines) {
    return lines.get(0).startsWith("<")
        && lines.stream().limit(5).anyMatch(line -> line.contains("<CPLEXSolution"));
  }

  static SolverAnswer read(Source source) {
    Xml xml = new Xml(source);
    Status status = null;
    BigDecimal objective = null;
    Assignment values = new Assignment();
    while (xml.next() && !xml.tag().equals("/CPLEXSolution")) {
      if (xml.tag().equals("header")) {
        status =
            OPTIMAL.contains(xml.required("solutionStatusValue"))
                ? Status.OPTIMAL
                : Status.FEASIBLE;
        objective = Expect.number(xml.required("objectiveValue"));
      } else if (xml.tag().equals("variable")) {
        values.set(xml.required("name"), xml.required("value"));
      }
    }
    if (status == null) {
      throw new InputException("expected a CPLEXSolution with a header");
    }
    return new SolverAnswer(status, objective, values);
  }
}
