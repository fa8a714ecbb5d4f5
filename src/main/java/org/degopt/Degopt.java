package org.degopt;

import java.util.List;
import org.degopt.crosscheck.CrossCheck;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.Runner;
import org.degopt.solver.auto.Auto;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.model.Formulation;

/**
 * Reads hosts, solves instances and cross-checks solvers. Every method is safe to call
 * concurrently.
 */
public final class Degopt {
  private Degopt() {}

  /** Solves with the fastest exact method, under {@link Settings#DEFAULT}. */
  public static Result solve(Instance instance) {
    return solve(instance, Settings.DEFAULT);
  }

  /** Solves with the fastest exact method. */
  public static Result solve(Instance instance, Settings settings) {
    return solve(instance, new Auto(), settings);
  }

  /** Solves with a given solver, and verifies what it returns. */
  public static Result solve(Instance instance, Solver solver, Settings settings) {
    return Runner.run(
        solver instanceof Auto auto ? auto.choose(instance) : solver, instance, settings);
  }

  /**
   * Cross-checks the built-in solvers. Once two agree, each of the rest gets a few seconds only.
   */
  public static Judgement check(Instance instance, Settings settings) {
    return CrossCheck.runWithGrace(
        instance, Solvers.distinct(instance, Formulation.STRONG), settings);
  }

  /** Cross-checks the given solvers, one after another, each with the whole time limit. */
  public static Judgement check(Instance instance, List<Solver> solvers, Settings settings) {
    return CrossCheck.run(instance, solvers, settings);
  }
}
