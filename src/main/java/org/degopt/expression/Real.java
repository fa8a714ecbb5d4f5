package org.degopt.expression;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A number: an exact rational until a root, logarithm or exponential makes it an {@link
 * Approximation}. Integers that fit a long, which is nearly all, take a fast path.
 */
sealed interface Real extends Comparable<Real> permits Real.Small, Real.Large, Approximation {
  int MAX_DIGITS = 10_000;
  Real ZERO = of(0);
  Real ONE = of(1);

  /** An integer below 2^62 in magnitude, so that two can be added. */
  record Small(long value) implements Real {
    @Override
    public BigInteger numerator() {
      return BigInteger.valueOf(value);
    }

    @Override
    public BigInteger denominator() {
      return BigInteger.ONE;
    }
  }

  /** Any other rational, in lowest terms with a positive denominator. */
  record Large(BigInteger numerator, BigInteger denominator) implements Real {}

  BigInteger numerator();

  BigInteger denominator();

  static Real of(long value) {
    return value > -(1L << 62) && value < 1L << 62
        ? new Small(value)
        : new Large(BigInteger.valueOf(value), BigInteger.ONE);
  }

  static Real of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  static Real of(BigDecimal value) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() < 0
        ? of(value.unscaledValue().multiply(power), BigInteger.ONE)
        : of(value.unscaledValue(), power);
  }

  private static Real of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    Large reduced = new Large(numerator.divide(divisor), denominator.divide(divisor));
    if (Math.max(reduced.numerator.bitLength(), reduced.denominator.bitLength()) * Math.log10(2)
        > MAX_DIGITS) {
      throw tooLong();
    }
    return reduced.denominator.equals(BigInteger.ONE) && reduced.numerator.bitLength() < Long.SIZE
        ? of(reduced.numerator.longValue())
        : reduced;
  }

  default boolean isTrue() {
    return !(this instanceof Small small) || small.value != 0;
  }

  default Real negate() {
    if (this instanceof Approximation x) {
      return new Approximation(x.value().negate());
    }

    return this instanceof Small small
        ? new Small(-small.value)
        : new Large(numerator().negate(), denominator());
  }

  default Real abs() {
    return compareTo(ZERO) < 0 ? negate() : this;
  }

  default Real plus(Real other) {
    if (!isExactWith(other)) {
      return Approximation.sum(digits(), other.digits());
    }

    return this instanceof Small a && other instanceof Small b
        ? of(a.value + b.value)
        : of(
            numerator()
                .multiply(other.denominator())
                .add(other.numerator().multiply(denominator())),
            denominator().multiply(other.denominator()));
  }

  default Real minus(Real other) {
    return plus(other.negate());
  }

  default Real times(Real other) {
    if (!isExactWith(other)) {
      return Approximation.of(digits().multiply(other.digits()));
    }

    return this instanceof Small a
            && other instanceof Small b
            && Math.multiplyHigh(a.value, b.value) == (a.value * b.value) >> 63
        ? of(a.value * b.value)
        : of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  default Real dividedBy(Real other) {
    if (!isExactWith(other) && other.isTrue()) {
      return Approximation.of(digits().divide(other.digits(), Approximation.WORKING));
    }

    return of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
  }

  /** The remainder with the sign of the divisor. */
  default Real modulo(Real other) {
    return this instanceof Small a && other instanceof Small b && b.value != 0
        ? new Small(Math.floorMod(a.value, b.value))
        : minus(other.times(dividedBy(other).floor()));
  }

  default Real floor() {
    return this instanceof Small
        ? this
        : of(numerator().subtract(numerator().mod(denominator())), denominator());
  }

  default Real ceil() {
    return negate().floor().negate();
  }

  default Real power(Real exponent) {
    if (!exponent.floor().equals(exponent)) {
      if (compareTo(ZERO) < 0) {
        throw new ArithmeticException("a negative number has no fractional power");
      }
      return isTrue()
          ? log().times(exponent).exp()
          : exponent.compareTo(ZERO) > 0 ? ZERO : ONE.dividedBy(ZERO);
    }
    if (exponent.compareTo(ZERO) < 0) {
      return ONE.dividedBy(power(exponent.negate()));
    }
    if (!(exponent instanceof Small times)) {
      throw tooLong();
    }
    Real result = ONE;
    for (long bit = Long.highestOneBit(times.value); bit > 0; bit >>= 1) {
      result = (times.value & bit) == 0 ? result.times(result) : result.times(result).times(this);
    }
    return result;
  }

  /** The nearest integer, with halves away from zero. */
  default Real round() {
    return compareTo(ZERO) < 0 ? negate().round().negate() : plus(ONE.dividedBy(of(2))).floor();
  }

  default Real sqrt() {
    if (compareTo(ZERO) < 0) {
      throw new ArithmeticException("a negative number has no square root");
    }
    return Approximation.sqrt(digits());
  }

  default Real log() {
    if (compareTo(ZERO) <= 0) {
      throw new ArithmeticException(
          "log needs a positive number; write log(d+1), or a case such as d>0 ? log(d) : 0, or rule"
              + " the degree out with --allow");
    }
    return Approximation.log(digits());
  }

  default Real exp() {
    if (abs().compareTo(of(MAX_DIGITS)) > 0) {
      if (compareTo(ZERO) > 0) {
        throw tooLong();
      }
      return ZERO;
    }
    return Approximation.exp(digits());
  }

  /** Returns the same number if it is a finite decimal, and otherwise its first digits. */
  default BigDecimal toDecimal() {
    if (this instanceof Small small) {
      return BigDecimal.valueOf(small.value);
    }
    BigInteger odd =
        this instanceof Large large
            ? large.denominator.shiftRight(large.denominator.getLowestSetBit())
            : null;
    return odd != null
            && BigInteger.valueOf(5).modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() == 0
        ? new BigDecimal(numerator()).divide(new BigDecimal(denominator()))
        : digits().round(Approximation.TRUSTED);
  }

  /** Returns the number at the working precision of approximations. */
  default BigDecimal digits() {
    return this instanceof Small small
        ? BigDecimal.valueOf(small.value)
        : new BigDecimal(numerator()).divide(new BigDecimal(denominator()), Approximation.WORKING);
  }

  private boolean isExactWith(Real other) {
    return !(this instanceof Approximation || other instanceof Approximation);
  }

  @Override
  default int compareTo(Real other) {
    if (!isExactWith(other)) {
      return minus(other).digits().signum();
    }

    return this instanceof Small a && other instanceof Small b
        ? Long.compare(a.value, b.value)
        : numerator()
            .multiply(other.denominator())
            .compareTo(other.numerator().multiply(denominator()));
  }

  static ArithmeticException tooLong() {
    return new ArithmeticException("overflow: a number has more than " + MAX_DIGITS + " digits");
  }
}
