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
 */
public record Progress(
    String solver, double seconds, @Nullable BigDecimal value, BigDecimal bound) {}
