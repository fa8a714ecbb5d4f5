package org.degopt.problem;

import java.math.BigDecimal;

/**
 * How the integer scores that solvers maximize stand for the user's values.
 *
 * @param decimals the number of decimal places: a score is a value times 10^decimals
 * @param minimize whether the user minimizes, in which case scores are negated values
 */
public record Scale(int decimals, boolean minimize) {
  /** Scores are the values themselves. */
  public static final Scale IDENTITY = new Scale(0, false);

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
