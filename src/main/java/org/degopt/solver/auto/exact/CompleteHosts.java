package org.degopt.solver.auto.exact;

import java.util.stream.IntStream;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.reduce.Extremes;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.dp.DynamicProgram;

/**
 * The dynamic programs for K_n and K_m,n, which give bounds as they go but no solution before they
 * end.
 */
public final class CompleteHosts {
  /** A few seconds' worth of states. */
  private static final long BUDGET = 300_000_000;

  private CompleteHosts() {}

  /**
   * Returns roughly how many states an instance takes at worst, which is infinite if another method
   * suits it better.
   */
  public static double states(Instance instance) {
    double states = DynamicProgram.states(instance);
    return Double.isFinite(states) && suitsMatching(instance) ? Double.POSITIVE_INFINITY : states;
  }

  /** Runs to the end if that is sure to come soon, and otherwise for a few seconds. */
  public static void sweep(Incumbent best, Search search) {
    long budget = DynamicProgram.states(best.instance()) < BUDGET ? Long.MAX_VALUE : BUDGET;
    best.accept(
        DynamicProgram.solve(best.instance(), budget, search.reportingTo(best.listener(Method.DP))),
        Method.DP);
  }

  /** Returns whether matching solves an instance, which is quicker and gives a certificate. */
  public static boolean suitsMatching(Instance instance) {
    return IntStream.range(0, instance.host().order())
            .allMatch(v -> instance.function(v).isSatisfiable())
        && Extremes.of(instance).filter(Extremes::isPolynomial).isPresent();
  }
}
