package org.degopt.solver.concave;

import java.math.BigInteger;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;

/**
 * An instance with its prices moved from the vertices to the edges, and each function lowered to a
 * maximum of 0. It has the same solutions in the same order, and a solution's <em>loss</em>, its
 * distance below this instance's ceiling, is its distance below the bound that the prices prove.
 *
 * @param unit how much loss one unit of the original score is
 * @param prices the price of each vertex, in those units; empty for none
 * @param top the unrounded bound, in those units
 */
@SuppressWarnings("ArrayRecordComponent")
public record Reduced(Instance instance, long unit, long[] prices, BigInteger top) {
  /** Turns a proof about this instance into one about the original. */
  public Proof lift(Proof proof) {
    return new Proof.Prices(unit, prices, 0, proof);
  }

  /** Returns the greatest original score that a solution with at least this loss can have. */
  public long scoreAt(long loss) {
    BigInteger[] whole =
        top.subtract(BigInteger.valueOf(loss)).divideAndRemainder(BigInteger.valueOf(unit));
    return whole[0].longValueExact() - (whole[1].signum() < 0 ? 1 : 0);
  }

  /** Returns the loss of a solution with this original score. */
  public long lossAt(long score) {
    return top.subtract(BigInteger.valueOf(score).multiply(BigInteger.valueOf(unit)))
        .longValueExact();
  }
}
