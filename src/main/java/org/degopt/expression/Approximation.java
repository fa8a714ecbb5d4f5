package org.degopt.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An irrational number, computed to 60 digits of which 45 are trusted. A result whose trusted
 * digits end in many zeros is taken to be that short decimal exactly, and a difference that leaves
 * none of them to be zero. So {@code floor(log(8)/log(2))} is 3, and {@code sqrt(2)^2 == 2} holds.
 */
record Approximation(BigDecimal value) implements Real {
  static final MathContext WORKING = new MathContext(60);
  static final MathContext TRUSTED = new MathContext(45);

  private static final MathContext SHORT = new MathContext(25);

  /** The series work on integers that stand for multiples of 2^-BITS. */
  private static final int BITS = 256;

  private static final BigInteger UNIT = BigInteger.ONE.shiftLeft(BITS);
  private static final BigDecimal UNITS = new BigDecimal(UNIT);
  private static final int HALVINGS = 16;

  static Real of(BigDecimal value) {
    BigDecimal brief = value.round(SHORT);
    if (Math.abs(magnitude(brief)) > MAX_DIGITS) {
      throw Real.tooLong();
    }
    return brief.compareTo(value.round(TRUSTED)) == 0
        ? Real.of(brief.stripTrailingZeros())
        : new Approximation(value.round(WORKING));
  }

  static Real sum(BigDecimal a, BigDecimal b) {
    BigDecimal sum = a.add(b);
    int noise =
        Math.max(
                a.signum() == 0 ? -MAX_DIGITS : magnitude(a),
                b.signum() == 0 ? -MAX_DIGITS : magnitude(b))
            - TRUSTED.getPrecision();
    return sum.signum() == 0 || magnitude(sum) < noise ? ZERO : of(sum);
  }

  static Real sqrt(BigDecimal x) {
    int shift = 2 * WORKING.getPrecision() + (x.scale() & 1);
    return of(
        new BigDecimal(
            x.unscaledValue().multiply(BigInteger.TEN.pow(shift)).sqrt(), (x.scale() + shift) / 2));
  }

  static Real exp(BigDecimal x) {
    return of(exponential(x));
  }

  /**
   * Corrects the double's logarithm y by that of x / e^y, which is so near 1 that a few terms do.
   */
  static Real log(BigDecimal x) {
    if (x.compareTo(BigDecimal.ONE) == 0) {
      return ZERO;
    }
    int tens = magnitude(x) - 1;
    BigDecimal y =
        BigDecimal.valueOf(
            StrictMath.log(x.scaleByPowerOfTen(-tens).doubleValue()) + tens * StrictMath.log(10));
    BigInteger rest = fixed(x.divide(exponential(y), new MathContext(75))).subtract(UNIT);
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = rest;
    for (int k = 1; power.bitLength() > 0; k++) {
      sum = sum.add(power.divide(BigInteger.valueOf(k % 2 == 1 ? k : -k)));
      power = power.multiply(rest).shiftRight(BITS);
    }
    return of(y.add(decimal(sum)));
  }

  /** Taylor's series on x halved until it is tiny, then squared back. */
  private static BigDecimal exponential(BigDecimal x) {
    BigInteger size = fixed(x.abs());
    int halvings = HALVINGS + Math.max(0, size.bitLength() - BITS);
    BigInteger sum = UNIT;
    BigInteger term = UNIT;
    for (int k = 1; term.signum() > 0; k++) {
      term = term.multiply(size).shiftRight(BITS + halvings).divide(BigInteger.valueOf(k));
      sum = sum.add(term);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum).shiftRight(BITS);
    }
    return x.signum() >= 0 ? decimal(sum) : UNITS.divide(new BigDecimal(sum), new MathContext(75));
  }

  private static BigInteger fixed(BigDecimal x) {
    return x.multiply(UNITS).toBigInteger();
  }

  private static BigDecimal decimal(BigInteger fixed) {
    return new BigDecimal(fixed.multiply(BigInteger.TEN.pow(75)).shiftRight(BITS), 75);
  }

  /** Returns the number of digits before the point. */
  private static int magnitude(BigDecimal x) {
    return x.precision() - x.scale();
  }

  @Override
  public BigDecimal digits() {
    return value;
  }

  @Override
  public BigInteger numerator() {
    return Real.of(value).numerator();
  }

  @Override
  public BigInteger denominator() {
    return Real.of(value).denominator();
  }
}
