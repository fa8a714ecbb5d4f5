package org.degopt.solver.auto.reduce;

import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import org.degopt.problem.DegreeFunction;

/** Gives the allowed degrees of a function new scores, or forbids them. */
@FunctionalInterface
interface Rescoring {
  long at(DegreeFunction f, int allowedDegree);

  static DegreeFunction of(DegreeFunction f, Rescoring score) {
    return DegreeFunction.tabulate(
        f.hostDegree(), k -> f.allows(k) ? score.at(f, k) : DegreeFunction.FORBIDDEN);
  }

  /** Rescores each function once, so that vertices which shared one still do. */
  static UnaryOperator<DegreeFunction> shared(Rescoring score) {
    IdentityHashMap<DegreeFunction, DegreeFunction> done = new IdentityHashMap<>();
    return f -> done.computeIfAbsent(f, key -> of(f, score));
  }
}
