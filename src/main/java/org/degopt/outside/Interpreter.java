package org.degopt.outside;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalLong;
import org.degopt.export.Program;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Scale;
import org.degopt.verify.Verifier;

/** Turns a solver's answer about a model into a claim about the instance, in exact scores. */
record Interpreter(Program program, Definition solver) {
  /** Returns as much of what the answer says as the solver's precision bears out. */
  Claim claim(SolverAnswer answer) {
    return switch (answer.status()) {
      case OPTIMAL -> optimum(answer);
      case INFEASIBLE -> Claim.infeasible();
      case UNSUPPORTED -> Claim.unsupported("the solver declined the model");
      default -> withoutProof(answer);
    };
  }

  /** Returns the answer's subgraph, if it has one, and no more. */
  Claim withoutProof(SolverAnswer answer) {
    return answer.hasSolution()
        ? Claim.feasible(answer.subgraph(program.instance().host()), Claim.NO_BOUND)
        : Claim.unknown(Claim.NO_BOUND);
  }

  boolean isValid(Claim claim) {
    return claim.subgraph() == null || score(claim.subgraph()).isPresent();
  }

  /** An invalid subgraph or a false value is passed on as it was claimed, to be refuted. */
  private Claim optimum(SolverAnswer answer) {
    Subgraph subgraph = answer.subgraph(program.instance().host());
    OptionalLong verified = score(subgraph);
    if (verified.isEmpty()) {
      return Claim.feasible(subgraph, Claim.NO_BOUND);
    }
    long score = verified.getAsLong();
    Scale scale = program.scale();
    Optional<BigDecimal> misprinted =
        answer.otherValue(
            solver.model(), scale, scale.value(score), solver.precision().doubt(program, score));
    if (misprinted.isPresent()) {
      return Claim.optimal(subgraph, awayFrom(score, scale.score(misprinted.get())));
    }
    long bound = solver.precision().bound(program, score);
    return bound == score ? Claim.optimal(subgraph, score) : Claim.feasible(subgraph, bound);
  }

  private OptionalLong score(Subgraph subgraph) {
    return Verifier.verify(program.instance(), subgraph).score();
  }

  /** Rounds a false score so that it stays false. */
  private static long awayFrom(long score, BigDecimal claimed) {
    boolean above = claimed.compareTo(BigDecimal.valueOf(score)) > 0;
    try {
      return claimed
          .setScale(0, above ? RoundingMode.CEILING : RoundingMode.FLOOR)
          .longValueExact();
    } catch (ArithmeticException e) {
      throw new InputException("printed an objective beyond any value of this instance", e);
    }
  }
}
