package org.degopt.verify;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact integer, or minus infinity. It stays in a long for as long as it fits. */
final class Score implements Comparable<Score> {
  private static final int MAX_BITS = 512;

  /** Minus infinity, the score of what cannot happen. It absorbs whatever is added to it. */
  static final Score NONE = new Score(0, BigInteger.ONE.negate().shiftLeft(MAX_BITS + 1));

  /** The scores near 0, which are most of those that occur, are made only once. */
  private static final Score[] NEAR = new Score[2048];

  static {
    for (int i = 0; i < NEAR.length; i++) {
      NEAR[i] = new Score(i - NEAR.length / 2, null);
    }
  }

  static final Score ZERO = of(0);

  private final long small;
  private final @Nullable BigInteger big;

  private Score(long small, @Nullable BigInteger big) {
    this.small = small;
    this.big = big;
  }

  static Score of(long value) {
    long index = value + NEAR.length / 2;
    return index >= 0 && index < NEAR.length ? NEAR[(int) index] : new Score(value, null);
  }

  private static Score of(BigInteger value) {
    ProofException.require(value.bitLength() <= MAX_BITS, "limits", "a number exceeds 512 bits");
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Score(0, value);
  }

  boolean isNone() {
    return this == NONE;
  }

  Score plus(Score other) {
    if (other == ZERO) {
      return this;
    }
    long sum = small + other.small;
    if (big == null && other.big == null && ((small ^ sum) & (other.small ^ sum)) >= 0) {
      return of(sum);
    }
    return isNone() || other.isNone() ? NONE : of(exact().add(other.exact()));
  }

  /** Subtracts a finite score. */
  Score minus(Score other) {
    if (other == ZERO) {
      return this;
    }
    long rest = small - other.small;
    if (big == null && other.big == null && ((small ^ other.small) & (small ^ rest)) >= 0) {
      return of(rest);
    }
    return isNone() ? NONE : of(exact().subtract(other.exact()));
  }

  /** Multiplies a finite score, and keeps minus infinity whatever the factor. */
  Score times(long factor) {
    if (factor == 1) {
      return this;
    }
    long product = small * factor;
    boolean areInts = small == (int) small && factor == (int) factor;
    if (big == null && (areInts || Math.multiplyHigh(small, factor) == product >> 63)) {
      return of(product);
    }
    return isNone() ? NONE : of(exact().multiply(BigInteger.valueOf(factor)));
  }

  /** Divides by a positive number, rounding down. */
  Score over(long divisor) {
    return isNone() ? NONE : of(roundedDown(of(divisor)).exact().divide(of(divisor).exact()));
  }

  /** Returns the greatest multiple of a positive step that is not above this. */
  Score roundedDown(Score step) {
    return isNone() ? NONE : minus(of(exact().mod(step.exact())));
  }

  /** Returns half of a finite score, rounded toward 0. */
  Score half() {
    return big == null ? of(small / 2) : of(big.divide(BigInteger.TWO));
  }

  /** Returns the greatest common divisor of this, which is not negative, and a finite score. */
  Score gcd(Score other) {
    boolean divides = other == ZERO || (small > 0 && other.big == null && other.small % small == 0);
    return divides ? this : of(exact().gcd(other.exact()));
  }

  Score max(Score other) {
    return isBelow(other) ? other : this;
  }

  boolean isBelow(Score other) {
    return compareTo(other) < 0;
  }

  /** Returns the nearest long. */
  long clamped() {
    return big == null ? small : big.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  @Override
  public int compareTo(Score other) {
    if (big == null) {
      return other.big == null ? Long.compare(small, other.small) : -other.big.signum();
    }
    return other.big == null ? big.signum() : big.compareTo(other.big);
  }

  private BigInteger exact() {
    return big == null ? BigInteger.valueOf(small) : big;
  }
}
