package org.degopt.problem;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.graph.InputException;

/**
 * How far apart a value and a bound may be for a run to stop.
 *
 * @param amount the distance, in the user's values or in percent
 * @param isPercent whether it is in percent of the greater magnitude of the two
 */
public record Gap(BigDecimal amount, boolean isPercent) {
  private static final Pattern TEXT =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?) ?(%?)");

  /** Checks that the amount is not negative. */
  public Gap {
    if (amount.signum() < 0) {
      throw new InputException("the gap must be 0 or more, not " + amount.toPlainString());
    }
  }

  /**
   * Reads a gap such as {@code 5} or {@code 1%}.
   *
   * @throws InputException if the text is not one
   */
  public static Gap parse(String text) {
    Matcher match = TEXT.matcher(text.strip());
    if (!match.matches()) {
      throw new InputException("'" + text + "' is not a gap; write it like 5 or 0.5 or 1%");
    }
    return new Gap(new BigDecimal(match.group(1)), !match.group(2).isEmpty());
  }

  /** Returns whether a value and a bound are at most this far apart. */
  public boolean covers(BigDecimal value, BigDecimal bound) {
    BigDecimal limit =
        isPercent ? amount.movePointLeft(2).multiply(value.abs().max(bound.abs())) : amount;
    return bound.subtract(value).abs().compareTo(limit) <= 0;
  }
}
