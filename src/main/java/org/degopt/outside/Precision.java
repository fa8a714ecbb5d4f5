package org.degopt.outside;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.export.Program;
import org.degopt.export.Target;
import org.degopt.problem.Scale;
import org.degopt.solver.model.LinearModel;

/**
 * How far a solver's word "optimal" can be trusted.
 *
 * @param isExact whether it computes in integers, and so means the word
 * @param gap otherwise, the relative gap at which it stops
 */
record Precision(boolean isExact, double gap) {
  static final Precision EXACT = new Precision(true, 0);

  /** Gurobi, CPLEX and HiGHS all stop at this gap unless they are told otherwise. */
  static final Precision DEFAULT_GAP = new Precision(false, 1e-4);

  static final Precision NO_GAP = new Precision(false, 0);

  /** Even with no gap, a node is pruned if it comes close enough: in GLPK, within 1e-7. */
  private static final double LEAST_GAP = 1e-6;

  /** How far a variable may be from an integer, and a solution from the next that is sought. */
  private static final double INTEGRALITY = 1e-5;

  /** A reduced cost this small counts as none. */
  private static final double DUAL_FEASIBILITY = 1e-7;

  private static final double LARGEST_COEFFICIENT = 1e9;

  /** Some solvers behind MiniZinc have 32-bit integers, and keep two bits spare. */
  private static final double LARGEST_IN_MINIZINC = 5e8;

  /** Returns why no claim about a model could be trusted, if that is so. */
  Optional<String> refusal(Program program, Target format) {
    LinearModel model = program.model();
    double terms =
        IntStream.range(0, model.variables())
            .mapToDouble(j -> Math.abs((double) model.objective(j)) * model.upper(j))
            .sum();
    if (format == Target.MINIZINC
        && terms * model.unit() + Math.abs((double) model.offset()) > LARGEST_IN_MINIZINC) {
      return Optional.of(
          "the values are too large for MiniZinc's solvers: without their decimal points, their"
              + " total must be at most 5 x 10^8");
    }
    return !isExact && (program.strainsDoubles() || largest(program) > LARGEST_COEFFICIENT)
        ? Optional.of(
            "the values are too large or too far apart for floating point: each must be at most"
                + " 10^9 and, divided by their common factor, at most 10^6, with a total of at"
                + " most 10^10")
        : Optional.empty();
  }

  /** Returns by how much, in values, the optimum may be better than a score that is called so. */
  BigDecimal doubt(Program program, long score) {
    if (isExact) {
      return BigDecimal.ZERO;
    }
    LinearModel model = program.model();
    // The gap may be measured with the objective's constant or without it.
    double size =
        Math.max(size(program.scale(), score), size(program.scale(), score - model.offset()));
    return BigDecimal.valueOf(
        Math.max(gap, LEAST_GAP) * size
            + INTEGRALITY * (1 + largest(program))
            + DUAL_FEASIBILITY * model.variables());
  }

  /** Returns the best score that is within the doubt of one that is called optimal. */
  long bound(Program program, long score) {
    BigDecimal step = BigDecimal.valueOf(program.model().unit());
    BigDecimal steps =
        program.scale().score(doubt(program, score)).abs().divide(step, 0, RoundingMode.FLOOR);
    return steps
        .multiply(step)
        .add(BigDecimal.valueOf(score))
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValueExact();
  }

  private static double largest(Program program) {
    LinearModel model = program.model();
    return IntStream.range(0, model.variables())
            .mapToLong(j -> Math.abs(model.objective(j)))
            .max()
            .orElse(0)
        * size(program.scale(), model.unit());
  }

  private static double size(Scale scale, long score) {
    return scale.value(score).abs().doubleValue();
  }
}
