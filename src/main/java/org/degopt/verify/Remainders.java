package org.degopt.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;

/** The obstacle that the degrees' sum leaves a remainder which no permitted size does. */
final class Remainders {
  private Remainders() {}

  static Optional<Obstacle> find(Instance instance) {
    return instance.host().hasSides()
        ? among(instance, true, " on the left").or(() -> among(instance, false, " on the right"))
        : among(instance, true, "");
  }

  private static Optional<Obstacle> among(Instance instance, boolean left, String where) {
    List<Integer> vertices = Obstacle.vertices(instance, v -> instance.host().isLeft(v) == left);
    long stride = stride(instance, vertices);
    long least = Shortage.needed(instance, vertices);
    int ends = instance.host().hasSides() ? 1 : 2;
    if (stride == 0
        || !instance.limitsEdgeCount()
        || LongStream.rangeClosed(0, instance.host().size())
            .filter(instance.edgeCounts()::contains)
            .anyMatch(size -> (ends * size - least) % stride == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Obstacle(
            "the degrees%s sum to %sa multiple of %s, which is not %sa permitted number of edges"
                .formatted(
                    where,
                    least % stride == 0 ? "" : least % stride + " more than ",
                    stride,
                    ends == 1 ? "" : "twice ")));
  }

  private static long stride(Instance instance, List<Integer> vertices) {
    BigInteger stride = BigInteger.ZERO;
    for (int v : vertices) {
      DegreeFunction f = instance.function(v);
      for (int k = f.lowest() + 1; k <= f.highest() && !stride.equals(BigInteger.ONE); k++) {
        stride = f.allows(k) ? stride.gcd(BigInteger.valueOf(k - f.lowest())) : stride;
      }
    }
    return stride.longValueExact();
  }
}
