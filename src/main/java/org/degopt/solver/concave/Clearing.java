package org.degopt.solver.concave;

import java.util.Arrays;

/**
 * Finds a price at which one vertex wants just those of its edges that gain, while the other prices
 * stay as they are. This is a step of coordinate descent on the bound.
 */
final class Clearing {
  /** Up to so many best bids are kept in order as they come. More are sorted at the end. */
  private static final int FEW = 32;

  private final Envelopes envelopes;

  /** The bids, negated, so that the best comes first. */
  private final long[] asks;

  private int vertex;
  private int kept;
  private int count;

  Clearing(Envelopes envelopes) {
    this.envelopes = envelopes;
    asks = new long[envelopes.instance().host().maxDegree() + 1];
  }

  void open(int v) {
    vertex = v;
    kept = envelopes.high(v) + 1;
    count = 0;
  }

  /** Takes the weight of an edge plus the price of its other end. */
  void bid(long gain) {
    if (kept > FEW) {
      asks[count++] = -gain;
    } else if (count < kept || -gain < asks[count - 1]) {
      int at = count < kept ? count++ : count - 1;
      for (; at > 0 && asks[at - 1] > -gain; at--) {
        asks[at] = asks[at - 1];
      }
      asks[at] = -gain;
    }
  }

  /** Returns the middle of the prices that clear, or if they have no end, the nearest to one. */
  long price(long present) {
    if (kept > FEW) {
      Arrays.sort(asks, 0, count);
    }
    int low = envelopes.low(vertex);
    int high = envelopes.high(vertex);
    int k = low;
    while (k < high && asks[k] < envelopes.slope(vertex, k + 1)) {
      k++;
    }
    long least =
        Math.max(
            k > 0 ? asks[k - 1] : Long.MIN_VALUE,
            k < high ? envelopes.slope(vertex, k + 1) : Long.MIN_VALUE);
    long most =
        Math.min(
            k < count ? asks[k] : Long.MAX_VALUE,
            k > low ? envelopes.slope(vertex, k) : Long.MAX_VALUE);
    return least == Long.MIN_VALUE || most == Long.MAX_VALUE
        ? Math.max(least, Math.min(most, present))
        : least + (most - least) / 2;
  }
}
