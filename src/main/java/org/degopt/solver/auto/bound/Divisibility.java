package org.degopt.solver.auto.bound;

import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.Arithmetic;

/**
 * The edge counts that the allowed degrees can add up to. Where these lie a common stride apart, so
 * do their sums: a 5-regular subgraph has a multiple of 5 edges.
 */
public final class Divisibility {
  /**
   * The degrees of a side, or of a host without sides, sum to {@code least} plus a multiple of
   * {@code stride}, and to {@code ends} for each edge.
   */
  private record Sum(int ends, long least, long stride) {
    boolean admits(long count) {
      return stride == 0 || (ends * count - least) % stride == 0;
    }
  }

  private Divisibility() {}

  /** Returns the permitted counts that pass, ascending. Every vertex must allow some degree. */
  public static IntStream counts(Instance instance) {
    List<Sum> sums = sums(instance);
    return IntStream.rangeClosed(0, (int) instance.host().size())
        .filter(instance.edgeCounts()::contains)
        .filter(count -> sums.stream().allMatch(sum -> sum.admits(count)));
  }

  private static List<Sum> sums(Instance instance) {
    return instance.host().hasSides()
        ? List.of(sum(instance, true, 1), sum(instance, false, 1))
        : List.of(sum(instance, true, 2));
  }

  private static Sum sum(Instance instance, boolean left, int ends) {
    long least = 0;
    long stride = 0;
    Host host = instance.host();
    for (int v : IntStream.range(0, host.order()).filter(u -> host.isLeft(u) == left).toArray()) {
      DegreeFunction f = instance.function(v);
      least += f.lowest();
      for (int k = f.lowest() + 1; k <= f.highest() && stride != 1; k++) {
        stride = f.allows(k) ? Arithmetic.gcd(stride, k - f.lowest()) : stride;
      }
    }
    return new Sum(ends, least, stride);
  }
}
