package org.degopt.polytope;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A certificate that a point is, or is not, in the convex hull of others. */
public sealed interface Membership {
  /**
   * The point is a weighted mean.
   *
   * @param weights an integer for each point taken; its share is that over their sum
   */
  record Combination(Map<Point, BigInteger> weights) implements Membership {
    public BigInteger total() {
      return weights.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Returns the sum, with each point spelled as given. */
    String spelled(Function<Point, String> point) {
      return weights.entrySet().stream()
          .map(part -> part.getValue() + "/" + total() + " " + point.apply(part.getKey()))
          .collect(Collectors.joining(" + "));
    }

    /** Returns whether this is a convex combination of other points that equals the given one. */
    public boolean gives(Point point) {
      BigInteger total = total();
      if (total.signum() <= 0
          || weights.containsKey(point)
          || weights.values().stream().anyMatch(w -> w.signum() < 0)) {
        return false;
      }
      BigInteger[] rest = new BigInteger[point.length()];
      Arrays.setAll(rest, i -> total.multiply(BigInteger.valueOf(point.at(i))));
      weights.forEach(
          (part, weight) ->
              Arrays.stream(part.support())
                  .forEach(
                      i ->
                          rest[i] =
                              rest[i].subtract(weight.multiply(BigInteger.valueOf(part.at(i))))));
      return Arrays.stream(rest).allMatch(difference -> difference.signum() == 0);
    }
  }

  /**
   * The point scores more than all the others.
   *
   * @param objective an integer for each coordinate
   */
  record Separation(List<BigInteger> objective) implements Membership {
    /** Returns whether the point alone maximizes the objective, over itself and the others. */
    public boolean singlesOut(Point point, Collection<Point> others) {
      BigInteger best = point.times(objective);
      return others.stream()
          .allMatch(other -> other.equals(point) || other.times(objective).compareTo(best) < 0);
    }
  }
}
