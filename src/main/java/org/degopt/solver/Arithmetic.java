package org.degopt.solver;

/** Integer helpers that the JDK lacks. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Returns the greatest common divisor, which is 0 only for two zeros. */
  public static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  /** Compares a*b with c*d exactly. */
  public static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }
}
