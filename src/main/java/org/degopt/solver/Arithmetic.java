package org.degopt.solver;

/** Integer helpers that the JDK lacks. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Returns the greatest common divisor, which is 0 only for two zeros. */
  public static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
