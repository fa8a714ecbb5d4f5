package org.degopt.polytope;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable vector of integers from 0 up: an enumerator, a bi-enumerator or a degree sequence.
 */
public final class Point implements Comparable<Point> {
  private final int[] x;

  /** Has bit i mod 64 for each coordinate i that is not zero. */
  private final long support;

  private Point(int[] x) {
    this.x = x;
    long bits = 0;
    for (int i = 0; i < x.length; i++) {
      bits |= x[i] == 0 ? 0 : 1L << i;
    }
    support = bits;
  }

  public static Point of(int... coordinates) {
    return new Point(coordinates.clone());
  }

  public int length() {
    return x.length;
  }

  public int at(int i) {
    return x[i];
  }

  public int[] toArray() {
    return x.clone();
  }

  /** Returns the coordinates that are not zero. */
  int[] support() {
    return IntStream.range(0, x.length).filter(i -> x[i] != 0).toArray();
  }

  /**
   * Returns whether this is zero wherever the other is, and so lies on the face that those zeros
   * select.
   */
  boolean isOnFaceOf(Point other) {
    return (support & ~other.support) == 0
        && (x.length <= Long.SIZE
            || IntStream.range(0, x.length).allMatch(i -> x[i] == 0 || other.x[i] != 0));
  }

  /** Returns whether this is halfway between two different points. */
  boolean isMidpointOf(Point one, Point other) {
    return !one.equals(other)
        && IntStream.range(0, x.length).allMatch(i -> 2 * x[i] == one.x[i] + other.x[i]);
  }

  /** Returns the exact inner product. */
  public BigInteger times(List<BigInteger> objective) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        sum = sum.add(objective.get(i).multiply(BigInteger.valueOf(x[i])));
      }
    }
    return sum;
  }

  /** Compares lexicographically. */
  @Override
  public int compareTo(Point other) {
    return Arrays.compare(x, other.x);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that && Arrays.equals(x, that.x);
  }

  /** Arrays.hashCode collides heavily on vectors of small entries with one sum. */
  @Override
  public int hashCode() {
    long hash = 0;
    for (int value : x) {
      hash = (hash + value + 1) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return Arrays.stream(x).mapToObj(Integer::toString).collect(joining(",", "(", ")"));
  }
}
