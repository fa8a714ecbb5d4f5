package org.degopt.solver.concave;

/**
 * The state of a {@link Flow}: arcs and prices that fit each other, at degrees that may not.
 *
 * <p>Each node has a price p and a wanted degree, which maximizes its envelope minus p times the
 * degree. An arc is taken if its weight plus both prices is positive, and not if that is negative.
 * These conditions hold throughout, and prove optimality once every node has the degree it wants.
 */
final class Pseudoflow {
  static final long NEVER = Long.MAX_VALUE / 2;

  /** So many rounds of {@link Clearing} leave few needs for the searches. */
  private static final int CLEARING_ROUNDS = 4;

  final Arcs arcs;
  final long[] price;
  final int[] wanted;

  /** The wanted degree less the present one. */
  final int[] need;

  private final Envelopes envelopes;
  private long edgePrice;

  Pseudoflow(Envelopes envelopes) {
    this.envelopes = envelopes;
    arcs = new Arcs(envelopes.instance(), envelopes.scale());
    price = new long[arcs.nodes()];
    wanted = new int[arcs.nodes()];
    need = new int[arcs.nodes()];
  }

  /** Finds prices near the optimal ones, and the arcs and wanted degrees that go with them. */
  void restart(long newEdgePrice) {
    long change = newEdgePrice - edgePrice;
    edgePrice = newEdgePrice;
    for (int x = 0; x < price.length; x++) {
      price[x] -= arcs.isLeft(x) ? change / 2 : change - change / 2;
    }
    if (envelopes.instance().isWeighted()) {
      Clearing clearing = new Clearing(envelopes);
      for (int round = 0; round < CLEARING_ROUNDS; round++) {
        for (int x = 0; x < price.length; x++) {
          clear(x, clearing);
        }
      }
    }
    settleAll();
  }

  /** Makes the arcs and wanted degrees fit the prices. */
  void settleAll() {
    for (int x = 0; x < price.length; x++) {
      settle(x);
    }
  }

  private void clear(int x, Clearing clearing) {
    clearing.open(arcs.vertex(x));
    for (int a = arcs.first(x), past = arcs.past(x); a < past; a++) {
      clearing.bid(edgePrice + bid(x, a));
    }
    price[x] = clearing.price(price[x]);
  }

  private void settle(int x) {
    boolean[] taken = arcs.taken(x);
    long own = own(x);
    int degree = 0;
    for (int a = arcs.first(x), past = arcs.past(x); a < past; a++) {
      long gain = own + bid(x, a);
      taken[a] = gain > 0 || (gain == 0 && taken[a]);
      degree += taken[a] ? 1 : 0;
    }
    wanted[x] = envelopes.liked(arcs.vertex(x), price[x], 1, 1, degree);
    need[x] = wanted[x] - degree;
  }

  /** Flips the tight arcs that meet a need at both their ends, for which no search is required. */
  void pairUp(int x) {
    int direction = Integer.signum(need[x]);
    for (int a = arcs.first(x), past = arcs.past(x); a < past && need[x] != 0; a++) {
      int y = arcs.across(x, a);
      if (need[y] * direction > 0 && isFree(x, a, direction)) {
        arcs.flip(x, a);
        need[x] -= direction;
        need[y] -= direction;
      }
    }
  }

  /** Returns whether an arc of x can be added, or in direction -1 dropped, at no cost. */
  boolean isFree(int x, int a, int direction) {
    return arcs.taken(x)[a] == (direction < 0) && own(x) + bid(x, a) == 0;
  }

  /** Returns the part of the gain that all arcs of x share. */
  long own(int x) {
    return edgePrice + price[x];
  }

  /** Returns the rest of the gain of an arc of x: its weight plus the price of its other end. */
  long bid(int x, int a) {
    return arcs.weight(a) + price[arcs.across(x, a)];
  }

  /** Returns how far the price of x must move before a path can end there, or {@link #NEVER}. */
  long costToEnd(int x, int direction) {
    int v = arcs.vertex(x);
    if (need[x] * direction < 0) {
      return 0;
    }
    if (direction > 0) {
      return wanted[x] > envelopes.low(v) ? envelopes.slope(v, wanted[x]) - price[x] : NEVER;
    }
    return wanted[x] < envelopes.high(v) ? price[x] - envelopes.slope(v, wanted[x] + 1) : NEVER;
  }
}
