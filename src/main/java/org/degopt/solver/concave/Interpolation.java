package org.degopt.solver.concave;

import java.util.HashMap;
import java.util.Map;
import org.degopt.graph.Graph;
import org.degopt.solver.DisjointSets;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;

/**
 * Finds a subgraph of a given size between two others. Their difference falls into trails, which
 * alternate wherever they can, and which pass a vertex of stride 2 two edges at a time. Flipping
 * any of the trails keeps every degree between its two values. So by concavity, if both subgraphs
 * are best at some price on edges, the result is too. Where all strides are 1, a trail changes the
 * size by at most one, and every size in between is reached.
 */
public final class Interpolation {
  private final Envelopes envelopes;
  private final Graph graph;
  private final boolean[] from;
  private final boolean[] to;

  private final DisjointSets trails;

  private Interpolation(Envelopes envelopes, boolean[] from, boolean[] to) {
    this.envelopes = envelopes;
    this.from = from;
    this.to = to;
    graph = envelopes.instance().host().graph();
    trails = new DisjointSets(from.length);
  }

  /** Returns a subgraph with so many more edges than the smaller one, or as near as it gets. */
  public static boolean[] between(
      Envelopes envelopes, boolean[] smaller, boolean[] larger, int added) {
    return new Interpolation(envelopes, smaller, larger).grow(added);
  }

  private boolean[] grow(int added) {
    IntList gained = new IntList();
    IntList lost = new IntList();
    for (int v = 0; v < graph.order(); v++) {
      pairAt(v, gained, lost);
    }
    int[] change = new int[from.length];
    for (int e = 0; e < from.length; e++) {
      if (from[e] != to[e]) {
        change[trails.least(e)] += to[e] ? 1 : -1;
      }
    }
    boolean[] flipped = pick(change, added);
    boolean[] chosen = new boolean[from.length];
    for (int e = 0; e < from.length; e++) {
      chosen[e] = flipped[trails.least(e)] ? to[e] : from[e];
    }
    return chosen;
  }

  private void pairAt(int v, IntList gained, IntList lost) {
    for (int i = 0; i < graph.degree(v); i++) {
      int e = graph.edgeAt(v, i);
      if (from[e] != to[e]) {
        (to[e] ? gained : lost).add(e);
      }
    }
    while (!gained.isEmpty() && !lost.isEmpty()) {
      trails.join(gained.removeLast(), lost.removeLast());
    }
    IntList rest = gained.isEmpty() ? lost : gained;
    while (envelopes.stride(v) == 2 && rest.size() >= 2) {
      trails.join(rest.removeLast(), rest.removeLast());
    }
    rest.clear();
  }

  /** Takes trails that fit, the largest first, and then mends what is left by one exchange. */
  private static boolean[] pick(int[] change, int total) {
    MinHeap largestFirst = new MinHeap();
    for (int t = 0; t < change.length; t++) {
      if (change[t] != 0) {
        largestFirst.push(-change[t], t);
      }
    }
    boolean[] flipped = new boolean[change.length];
    Map<Integer, Integer> byEffect = new HashMap<>();
    int left = total;
    while (left > 0 && !largestFirst.isEmpty()) {
      int t = (int) largestFirst.pop();
      flipped[t] = change[t] > 0 && change[t] <= left;
      left -= flipped[t] ? change[t] : 0;
      byEffect.put(flipped[t] ? -change[t] : change[t], t);
    }
    for (Map.Entry<Integer, Integer> one : byEffect.entrySet()) {
      Integer other = byEffect.get(left - one.getKey());
      if (left > 0 && other != null && !other.equals(one.getValue())) {
        flipped[one.getValue()] ^= true;
        flipped[other] ^= true;
        break;
      }
    }
    return flipped;
  }
}
