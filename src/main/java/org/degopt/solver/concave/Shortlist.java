package org.degopt.solver.concave;

import java.util.Arrays;
import java.util.Optional;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;

/**
 * The arcs that matter near some prices on a dense host: those that gain most at one of their ends.
 * A flow on these alone comes close to the optimum at a fraction of the cost.
 */
final class Shortlist {
  /** Each node names so many arcs beyond those that it wants. */
  private static final int SPARE = 4;

  private final int[] start;
  private final int[] arcs;

  private Shortlist(int[] start, int[] arcs) {
    this.start = start;
    this.arcs = arcs;
  }

  /** Returns the list, unless it would not be much shorter than all the arcs. */
  static Optional<Shortlist> of(Arcs all, long[] price, int[] wanted) {
    long named = Arrays.stream(wanted).asLongStream().sum() + (long) SPARE * wanted.length;
    int total = all.past(price.length - 1);
    if (4 * named * all.order() > (long) total * price.length) {
      return Optional.empty();
    }
    boolean[] listed = new boolean[total];
    for (int x = 0; x < price.length; x++) {
      int first = all.first(x);
      long[] gains = new long[all.past(x) - first];
      for (int i = 0; i < gains.length; i++) {
        gains[i] = all.weight(first + i) + price[all.across(x, first + i)];
      }
      long least = among(gains, wanted[x] + SPARE);
      boolean[] taken = all.taken(x);
      for (int i = 0; i < gains.length; i++) {
        if (gains[i] >= least || taken[first + i]) {
          listed[first + i] = true;
          listed[all.twin(first + i)] = true;
        }
      }
    }
    int[] start = new int[all.order() + 1];
    IntList arcs = new IntList();
    for (int v = 0; v < all.order(); v++) {
      for (int x = all.firstCopy(v), a = all.first(x); a < all.past(x); a++) {
        if (listed[a]) {
          arcs.add(a);
        }
      }
      start[v + 1] = arcs.size();
    }
    return Optional.of(new Shortlist(start, arcs.toArray()));
  }

  int first(int v) {
    return start[v];
  }

  int arc(int position) {
    return arcs[position];
  }

  /** Returns the least of the best so many gains. */
  private static long among(long[] gains, int best) {
    MinHeap kept = new MinHeap();
    for (int i = 0; i < gains.length; i++) {
      if (i < best || gains[i] > kept.minKey()) {
        kept.push(gains[i], i);
        if (i >= best) {
          kept.pop();
        }
      }
    }
    return kept.isEmpty() ? 0 : kept.minKey();
  }
}
