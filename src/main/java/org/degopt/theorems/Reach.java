package org.degopt.theorems;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.graph.InputException;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.Auto;
import org.degopt.solver.auto.bound.PricedClosedForm;
import org.degopt.solver.closedform.ClosedForm;

/**
 * How far to check.
 *
 * @param completeUpTo the greatest n for which all enumerators of K_n are found
 * @param bipartiteUpTo the same for K_1,n and K_2,n
 * @param modelSizes the values of n at which solvers are run
 * @param bipartiteSizes the same for K_1,n and K_2,n
 * @param samples how many random objectives, and how many vertices, each of those sizes gets
 * @param settings the limits on each solve and each polytope, and the seed
 */
public record Reach(
    int completeUpTo,
    int bipartiteUpTo,
    List<Integer> modelSizes,
    List<Integer> bipartiteSizes,
    int samples,
    List<Solver> solvers,
    Settings settings) {
  public Reach {
    modelSizes = List.copyOf(modelSizes);
    bipartiteSizes = List.copyOf(bipartiteSizes);
    solvers = List.copyOf(solvers);
    if (completeUpTo < 0
        || bipartiteUpTo < 0
        || samples < 1
        || modelSizes.stream().anyMatch(n -> n < 3 || n > 1000)
        || bipartiteSizes.stream().anyMatch(n -> n < 3 || n > 2500)) {
      throw new InputException(
          "sizes cannot be negative, --samples must be at least 1, --sizes must lie in"
              + " 3..1000, and --bipartite-sizes in 3..2500");
    }
    if (solvers.stream()
        .anyMatch(
            solver ->
                solver instanceof ClosedForm
                    || solver instanceof PricedClosedForm
                    || solver instanceof Auto)) {
      throw new InputException(
          "closed-form and auto assume the theorems, so they cannot check them; choose other"
              + " solvers");
    }
  }

  /** Makes a reach with the same sizes for the solvers on every host. */
  public Reach(
      int completeUpTo,
      int bipartiteUpTo,
      List<Integer> modelSizes,
      int samples,
      List<Solver> solvers,
      Settings settings) {
    this(completeUpTo, bipartiteUpTo, modelSizes, modelSizes, samples, solvers, settings);
  }

  static List<Integer> upTo(int from, int last) {
    return IntStream.rangeClosed(from, last).boxed().toList();
  }

  /** Returns the same random numbers for a size, whichever claims and sizes ran before. */
  Random random(int n) {
    return new Random(new SplittableRandom(settings.seed() * 1009 + n).nextLong());
  }
}
