package org.degopt.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The state of a run after an improvement, in the user's values.
 *
 * @param solver the solver's name
 * @param seconds the wall time since the run began
 * @param value the value of the best verified subgraph, if there is one
 * @param bound the best bound
 * @param method which of the solver's methods made this improvement, or else its own name
 */
public record Progress(
    String solver, double seconds, @Nullable BigDecimal value, BigDecimal bound, String method) {
  /** Makes the progress of a solver with only one method. */
  public Progress(String solver, double seconds, @Nullable BigDecimal value, BigDecimal bound) {
    this(solver, seconds, value, bound, solver);
  }
}
