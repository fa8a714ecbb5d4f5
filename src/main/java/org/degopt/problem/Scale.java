package org.degopt.problem;

import java.math.BigDecimal;

/**
 * How the integer scores that solvers maximize stand for the user's values.
 *
 * @param decimals the number of decimal places: a score is a value times 10^decimals
 * @param minimize whether the user minimizes, in which case scores are negated values
 * @param tolerance zero if the values are exact. Otherwise they were rounded to those places, and
 *     the value of any subgraph, and so the optimum, is at most this far from the unrounded one.
 */
public record Scale(int decimals, boolean minimize, BigDecimal tolerance) {
  /** Scores are the values themselves. */
  public static final Scale IDENTITY = new Scale(0, false);

  /** Makes a scale for exact values. */
  public Scale(int decimals, boolean minimize) {
    this(decimals, minimize, BigDecimal.ZERO);
  }

  /** Returns whether any value was rounded. */
  public boolean isRounded() {
    return tolerance.signum() > 0;
  }

  /** Returns the value of a score. */
  public BigDecimal value(long score) {
    return value(BigDecimal.valueOf(score));
  }

  /** Returns the value of a score that may be fractional, such as a price. */
  public BigDecimal value(BigDecimal score) {
    BigDecimal value =
        (minimize ? score.negate() : score).scaleByPowerOfTen(-decimals).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** Returns the score of a value. */
  public BigDecimal score(BigDecimal value) {
    return (minimize ? value.negate() : value).scaleByPowerOfTen(decimals);
  }
}
