package org.degopt.solver.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;

/**
 * An instance's scores in the small integers that Choco can hold: each term is measured by how far
 * it falls below its maximum, in units of the greatest common divisor of those distances.
 *
 * @param unit the score that one unit of loss stands for
 * @param total the greatest possible loss
 */
record Losses(long unit, int total) {
  /** Choco's integers overflow silently beyond this. */
  static final int MAX_TOTAL = 21_474_836;

  /** Returns the losses, or nothing if they are too large. */
  static Optional<Losses> of(Instance instance) {
    long unit = instance.step();
    long range = instance.range();
    return range / unit > MAX_TOTAL
        ? Optional.empty()
        : Optional.of(new Losses(unit, (int) (range / unit)));
  }

  /** Returns the loss of each degree, with 0 for the forbidden ones. */
  int[] table(DegreeFunction f) {
    return IntStream.rangeClosed(0, f.hostDegree())
        .map(k -> f.allows(k) ? units(f.max() - f.at(k)) : 0)
        .toArray();
  }

  int units(long score) {
    return Math.toIntExact(score / unit);
  }
}
