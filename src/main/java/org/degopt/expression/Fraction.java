package org.degopt.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An exact rational number. Both parts are decimals, whose arithmetic is fast while they are small,
 * and the denominator is positive.
 */
record Fraction(BigDecimal numerator, BigDecimal denominator) implements Comparable<Fraction> {
  static final int MAX_DIGITS = 10_000;
  static final Fraction ZERO = of(0);
  static final Fraction ONE = of(1);

  Fraction {
    if (digits(numerator) > MAX_DIGITS || digits(denominator) > MAX_DIGITS) {
      throw tooLong();
    }
  }

  static Fraction of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  static Fraction of(BigDecimal value) {
    return new Fraction(value, BigDecimal.ONE);
  }

  static Fraction of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  boolean isTrue() {
    return numerator.signum() != 0;
  }

  Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction abs() {
    return new Fraction(numerator.abs(), denominator);
  }

  Fraction plus(Fraction other) {
    return denominator.compareTo(other.denominator) == 0
        ? new Fraction(numerator.add(other.numerator), denominator)
        : new Fraction(
            numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
            denominator.multiply(other.denominator));
  }

  Fraction minus(Fraction other) {
    return plus(other.negate());
  }

  Fraction times(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Fraction dividedBy(Fraction other) {
    if (!other.isTrue()) {
      throw new ArithmeticException("division by zero");
    }
    return times(
        new Fraction(
            other.numerator.signum() < 0 ? other.denominator.negate() : other.denominator,
            other.numerator.abs()));
  }

  /** The remainder with the sign of the divisor. */
  Fraction modulo(Fraction other) {
    return minus(other.times(dividedBy(other).round(RoundingMode.FLOOR)));
  }

  Fraction round(RoundingMode mode) {
    return of(numerator.divide(denominator, 0, mode));
  }

  Fraction power(Fraction exponent) {
    Fraction whole = exponent.round(RoundingMode.FLOOR);
    if (whole.compareTo(exponent) != 0) {
      throw new ArithmeticException("the exponent " + exponent + " is not an integer");
    }
    BigDecimal size = whole.numerator.abs();
    if (abs().compareTo(ONE) == 0) {
      return whole.modulo(of(2)).isTrue() ? this : ONE;
    }
    if (!isTrue() && whole.numerator.signum() > 0) {
      return ZERO;
    }
    if (size.compareTo(
            BigDecimal.valueOf(4L * MAX_DIGITS / Math.max(digits(numerator), digits(denominator))))
        > 0) {
      throw tooLong();
    }
    Fraction raised =
        new Fraction(numerator.pow(size.intValueExact()), denominator.pow(size.intValueExact()));
    return whole.numerator.signum() < 0 ? ONE.dividedBy(raised) : raised;
  }

  /** Returns the same number as a decimal, if it has a finite one. */
  BigDecimal toDecimal() {
    try {
      return denominator.compareTo(BigDecimal.ONE) == 0 ? numerator : numerator.divide(denominator);
    } catch (ArithmeticException e) {
      throw new ArithmeticException(
          this
              + " has no finite decimal form; multiply the objective through, or round with floor"
              + " or ceil");
    }
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    return numerator.toPlainString()
        + (denominator.compareTo(BigDecimal.ONE) == 0 ? "" : "/" + denominator.toPlainString());
  }

  private static long digits(BigDecimal value) {
    return value.precision() + Math.abs((long) value.scale());
  }

  private static ArithmeticException tooLong() {
    return new ArithmeticException("overflow: a number has more than " + MAX_DIGITS + " digits");
  }
}
