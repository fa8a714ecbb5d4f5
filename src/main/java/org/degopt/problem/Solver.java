package org.degopt.problem;

/** An algorithm for degree sequence optimization. One object may serve several threads at once. */
public interface Solver {
  /** Returns the name shown in results. */
  String name();

  /**
   * Returns the solver that would do all the work on an instance, whose name the result then bears.
   */
  default Solver choose(Instance instance) {
    return this;
  }

  /**
   * Maximizes the instance's score. The solver should return soon after {@link Search#isOver}, and
   * answer {@link Claim#unsupported} for an instance that it cannot take.
   */
  Claim solve(Instance instance, Search search);
}
