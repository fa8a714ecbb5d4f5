package org.degopt.outside;

import java.util.List;
import java.util.Locale;
import org.degopt.formats.text.Source;

/** The ways in which solvers write their answers. */
enum SolutionFormat {
  CBC,
  GLPK,
  HIGHS,
  GUROBI,
  CPLEX,
  OPB,
  MINIZINC;

  /** Returns whether a text is unmistakably in this format, and so no edge list. */
  boolean opens(Source.Head head) {
    List<String> lines = head.lines();
    return !lines.isEmpty()
        && switch (this) {
          case CBC -> CbcSolution.opens(lines);
          case GLPK -> GlpkSolution.opens(lines);
          case HIGHS -> HighsSolution.opens(lines);
          case GUROBI -> GurobiSolution.opens(lines);
          case CPLEX -> CplexSolution.opens(lines);
          case OPB -> OpbSolution.opens(lines, head.isAll());
          case MINIZINC -> MiniZincSolution.opens(lines);
        };
  }

  SolverAnswer read(Source source) {
    return switch (this) {
      case CBC -> CbcSolution.read(source);
      case GLPK -> GlpkSolution.read(source);
      case HIGHS -> HighsSolution.read(source);
      case GUROBI -> GurobiSolution.read(source);
      case CPLEX -> CplexSolution.read(source);
      case OPB -> OpbSolution.read(source);
      case MINIZINC -> MiniZincSolution.read(source);
    };
  }

  /** HiGHS exits with 1 on a warning, and the competitions have a code for each answer. */
  boolean isNormalExit(int code) {
    return code == 0
        || (this == HIGHS && code == 1)
        || (this == OPB && (code == 10 || code == 20 || code == 30));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
