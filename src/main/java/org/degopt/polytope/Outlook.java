package org.degopt.polytope;

import java.util.Arrays;
import java.util.BitSet;
import org.degopt.graph.Graph;

/** Tells, as a sweep decides the edges, which of its states can still meet the restriction. */
final class Outlook {
  private final Space space;
  private final Graph graph;
  private final boolean isFree;
  private final BitSet sums;
  private final BitSet[] permitted;
  private final int[] undecided;

  Outlook(Space space) {
    this.space = space;
    graph = space.host().graph();
    isFree = space.restriction().equals(Restriction.NONE);
    sums = space.restriction().sums(space.host(), 2);
    permitted = new BitSet[graph.order()];
    undecided = new int[graph.order()];
    for (int v = 0; v < graph.order(); v++) {
      permitted[v] = new BitSet();
      Arrays.stream(space.restriction().degrees(space.host(), v)).forEach(permitted[v]::set);
      undecided[v] = graph.degree(v);
    }
  }

  void decide(int edge) {
    undecided[graph.tail(edge)]--;
    undecided[graph.head(edge)]--;
  }

  /**
   * Returns whether each unfinished vertex can still get a permitted degree, and the least and the
   * greatest of those leave room for a permitted number of edges. With no edge undecided, that is
   * whether the state meets the restriction.
   */
  boolean admits(Point state, BitSet finished) {
    if (isFree) {
      return true;
    }
    int low = space.degreeSum(state);
    int high = low;
    for (int v = finished.nextClearBit(0); v < graph.order(); v = finished.nextClearBit(v + 1)) {
      int degree = state.at(space.length() + v);
      int greatest = permitted[v].previousSetBit(degree + undecided[v]);
      if (greatest < degree) {
        return false;
      }
      low += permitted[v].nextSetBit(degree);
      high += greatest;
    }
    return sums.previousSetBit(high) >= low;
  }
}
