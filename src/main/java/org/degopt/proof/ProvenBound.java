package org.degopt.proof;

/**
 * A bound on the score, with the proof that is to show it.
 *
 * @param bound a score that no solution exceeds, or {@link #INFEASIBLE}
 */
public record ProvenBound(long bound, Proof proof) {
  /** The bound of an instance with no solution. It is below every score. */
  public static final long INFEASIBLE = Long.MIN_VALUE;
}
