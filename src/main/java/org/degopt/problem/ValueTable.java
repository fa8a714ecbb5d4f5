package org.degopt.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.degopt.graph.Decimals;

/**
 * The user's exact values for the degrees 0..h. Those of degrees that are not allowed mean nothing.
 */
record ValueTable(Decimals values, IntegerSet allowed) {
  /** A convex kink of less than this many units of score is taken for noise in the digits. */
  private static final BigDecimal NOISE = new BigDecimal("0.001");

  static ValueTable of(int h, IntegerSet allowed, IntFunction<BigDecimal> value) {
    Decimals.Builder values = new Decimals.Builder();
    for (int d = 0; d <= h; d++) {
      values.add(allowed.contains(d) ? value.apply(d) : BigDecimal.ZERO);
    }
    return new ValueTable(values.build(), allowed);
  }

  int[] degrees() {
    return IntStream.range(0, values.size()).filter(allowed::contains).toArray();
  }

  /**
   * Returns the nearest scores. Rounding each alone could make d/3 rise by 333, 334 and 333, so a
   * function that was concave has its rises sorted, which keeps both of its ends.
   */
  DegreeFunction scores(Scale scale) {
    long[] scores = new long[values.size()];
    Arrays.setAll(
        scores,
        d -> allowed.contains(d) ? Rounding.score(values, d, scale) : DegreeFunction.FORBIDDEN);
    if (values.scale() > scale.decimals() && isConcave(scale)) {
      int[] degrees = degrees();
      long[] rises =
          IntStream.range(1, degrees.length)
              .mapToLong(i -> scores[degrees[i]] - scores[degrees[i - 1]])
              .sorted()
              .toArray();
      for (int i = 1; i < degrees.length; i++) {
        scores[degrees[i]] = scores[degrees[i - 1]] + rises[rises.length - i];
      }
    }
    return DegreeFunction.of(scores);
  }

  /** Returns how far a score is from its value at the most, in units of score. */
  BigDecimal error(DegreeFunction scores, Scale scale) {
    return values.scale() <= scale.decimals()
        ? BigDecimal.ZERO
        : Arrays.stream(degrees())
            .mapToObj(d -> Rounding.error(values.get(d), scores.at(d), scale))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** Whether the allowed degrees are evenly spaced, with scores that are concave along them. */
  private boolean isConcave(Scale scale) {
    int[] k = degrees();
    return IntStream.range(2, k.length)
        .allMatch(
            i -> {
              BigDecimal middle = values.get(k[i - 1]);
              BigDecimal kink =
                  values.get(k[i]).subtract(middle).subtract(middle).add(values.get(k[i - 2]));
              return k[i] - k[i - 1] == k[1] - k[0] && scale.score(kink).compareTo(NOISE) < 0;
            });
  }
}
