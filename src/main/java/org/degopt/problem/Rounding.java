package org.degopt.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import org.degopt.graph.Decimals;
import org.degopt.graph.InputException;

/** Turns one decimal into a score. */
final class Rounding {
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, p -> p * 10).limit(Decimals.MAX_SCALE + 1L).toArray();

  private Rounding() {}

  /** Returns the score nearest to the i-th value. It is below 2^62 in magnitude. */
  static long score(Decimals values, int i, Scale scale) {
    int shift = scale.decimals() - values.scale();
    try {
      long score =
          values.fit() && shift >= 0 && shift < POWERS_OF_TEN.length
              ? Math.multiplyExact(values.unscaled(i), POWERS_OF_TEN[shift])
              : values
                  .get(i)
                  .scaleByPowerOfTen(scale.decimals())
                  .setScale(0, RoundingMode.HALF_EVEN)
                  .longValueExact();
      if (Math.absExact(score) < Instance.MAX_MAGNITUDE) {
        return scale.minimize() ? -score : score;
      }
    } catch (ArithmeticException e) {
      throw overflow(values.get(i), scale);
    }
    throw overflow(values.get(i), scale);
  }

  /** Returns how far a score is from a value, in units of score. */
  static BigDecimal error(BigDecimal value, long score, Scale scale) {
    return scale.score(value).subtract(BigDecimal.valueOf(score)).abs();
  }

  private static InputException overflow(BigDecimal value, Scale scale) {
    return new InputException(
        "overflow: "
            + value.round(new MathContext(25))
            + " does not fit in 64 bits"
            + (scale.decimals() == 0
                ? "; use smaller values"
                : " with " + scale.decimals() + " decimal places; use fewer"));
  }
}
