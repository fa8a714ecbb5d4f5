package org.degopt.polytope;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * An immutable row [b, a0, a1, …] of coprime integers. It stands for b + a·x, and so for all the
 * positive multiples of that.
 */
public final class Row {
  /** Puts the more readable first: fewer terms, smaller coefficients, earlier coordinates. */
  static final Comparator<Row> SIMPLEST_FIRST =
      Comparator.comparingInt(Row::terms)
          .thenComparing(Row::size)
          .thenComparing(row -> row.support().toArray(), Arrays::compare)
          .thenComparing(row -> row.entries, Arrays::compare);

  private final BigInteger[] entries;

  /** Takes the array, and divides it by its greatest common divisor. */
  private Row(BigInteger[] entries) {
    BigInteger divisor = BigInteger.ZERO;
    for (int i = 0; i < entries.length && !divisor.equals(BigInteger.ONE); i++) {
      divisor = divisor.gcd(entries[i]);
    }
    for (int i = 0; i < entries.length && divisor.bitLength() > 1; i++) {
      entries[i] = entries[i].divide(divisor);
    }
    this.entries = entries;
  }

  static Row of(long constant, int length, IntToLongFunction coefficient) {
    BigInteger[] entries = new BigInteger[length + 1];
    Arrays.setAll(
        entries, i -> BigInteger.valueOf(i == 0 ? constant : coefficient.applyAsLong(i - 1)));
    return new Row(entries);
  }

  /** Returns a point with a 1 before it, so that affine independence becomes linear. */
  static Row of(Point point) {
    return of(1, point.length(), point::at);
  }

  public List<BigInteger> entries() {
    return List.of(entries);
  }

  /** Returns the number of coordinates, which is one less than that of entries. */
  int length() {
    return entries.length - 1;
  }

  BigInteger entry(int position) {
    return entries[position];
  }

  BigInteger constant() {
    return entries[0];
  }

  BigInteger coefficient(int i) {
    return entries[i + 1];
  }

  /** Returns the coordinates whose coefficients are not zero. */
  IntStream support() {
    return IntStream.range(0, entries.length - 1).filter(i -> entries[i + 1].signum() != 0);
  }

  /** Returns b + a·x. */
  BigInteger at(Point x) {
    return constant().add(x.times(Arrays.asList(entries).subList(1, entries.length)));
  }

  Row negate() {
    return new Row(Arrays.stream(entries).map(BigInteger::negate).toArray(BigInteger[]::new));
  }

  /**
   * Returns this row plus the multiple of another that cancels some linear measure, such as a
   * coefficient or the value at a point.
   *
   * @param mine the measure of this row
   * @param theirs that of the other, which is not zero
   */
  Row cancel(BigInteger mine, Row other, BigInteger theirs) {
    if (mine.signum() == 0) {
      return this;
    }
    BigInteger own = theirs.abs();
    BigInteger added = theirs.signum() > 0 ? mine.negate() : mine;
    BigInteger[] sum = new BigInteger[entries.length];
    Arrays.setAll(sum, i -> entries[i].multiply(own).add(other.entries[i].multiply(added)));
    return new Row(sum);
  }

  /** Returns this row plus the multiple of another that leaves coordinate i out. */
  Row without(int i, Row other) {
    return cancel(coefficient(i), other, other.coefficient(i));
  }

  /** Returns how many coefficients are not zero. */
  int terms() {
    int terms = 0;
    for (int i = 1; i < entries.length; i++) {
      terms += Math.abs(entries[i].signum());
    }
    return terms;
  }

  private BigInteger size() {
    BigInteger size = BigInteger.ZERO;
    for (int i = 1; i < entries.length; i++) {
      size = size.add(entries[i].abs());
    }
    return size;
  }

  @Override
  public String toString() {
    return Arrays.toString(entries);
  }
}
