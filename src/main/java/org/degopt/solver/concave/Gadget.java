package org.degopt.solver.concave;

import java.util.Arrays;
import org.degopt.graph.Graph;

/**
 * Tutte's gadget, which turns concave functions into a matching problem. Each edge becomes two
 * <em>ends</em>, and each vertex a <em>slot</em> for each degree up to its greatest. An end is
 * matched to its partner if the edge is left out, which costs the edge's weight, or else to a slot
 * of its vertex, which earns the slot's slope. Ends, and the slots up to the least degree, must be
 * matched.
 *
 * <p>Ends are numbered first, by vertex. The arcs between ends and slots are never stored.
 */
final class Gadget {
  private final Relaxation relaxation;
  private final Envelopes envelopes;
  private final Graph graph;
  private final int[] firstEnd;
  private final int[] firstSlot;
  private final int[] owner;
  private final int[] partner;

  Gadget(Relaxation relaxation) {
    this.relaxation = relaxation;
    envelopes = relaxation.envelopes();
    graph = envelopes.instance().host().graph();
    int n = graph.order();
    firstEnd = new int[n + 1];
    firstSlot = new int[n + 1];
    firstSlot[0] = 2 * graph.size();
    for (int v = 0; v < n; v++) {
      firstEnd[v + 1] = firstEnd[v] + graph.degree(v);
      firstSlot[v + 1] = firstSlot[v] + envelopes.high(v);
    }
    owner = new int[firstSlot[n]];
    partner = new int[2 * graph.size()];
    int[] next = firstEnd.clone();
    for (int v = 0; v < n; v++) {
      Arrays.fill(owner, firstEnd[v], firstEnd[v + 1], v);
      Arrays.fill(owner, firstSlot[v], firstSlot[v + 1], v);
    }
    for (int e = 0; e < graph.size(); e++) {
      int atTail = next[graph.tail(e)]++;
      int atHead = next[graph.head(e)]++;
      partner[atTail] = atHead;
      partner[atHead] = atTail;
    }
  }

  int nodes() {
    return owner.length;
  }

  int owner(int x) {
    return owner[x];
  }

  boolean isEnd(int x) {
    return x < partner.length;
  }

  int partner(int end) {
    return partner[end];
  }

  /**
   * Returns the first of x's neighbours at its own vertex: the slots for an end, and the ends for a
   * slot.
   */
  int firstInside(int x) {
    return (isEnd(x) ? firstSlot : firstEnd)[owner[x]];
  }

  int pastInside(int x) {
    return (isEnd(x) ? firstSlot : firstEnd)[owner[x] + 1];
  }

  boolean isOptional(int x) {
    return !isEnd(x) && x - firstSlot[owner[x]] >= envelopes.low(owner[x]);
  }

  /** Returns the weight of the arc between two nodes. All weights are even. */
  long weight(int x, int y) {
    return isEnd(x) && isEnd(y)
        ? -envelopes.instance().weight(edge(x)) * relaxation.unit()
        : slope(Math.max(x, y));
  }

  /** Returns a feasible dual value for a node, taken from the relaxation's prices. */
  long dual(int x) {
    long price = relaxation.price(owner[x]);
    if (!isEnd(x)) {
      return isOptional(x) ? Math.max(0, slope(x) - price) : -price;
    }
    long slack = Math.max(0, -relaxation.gain(edge(x)));
    return price + (x < partner[x] ? slack / 2 : slack - slack / 2);
  }

  /** Returns the mate of each node, or -1, that follows the rounded relaxation along tight arcs. */
  int[] initialMates() {
    boolean[] chosen = relaxation.rounded();
    int[] mate = new int[nodes()];
    Arrays.fill(mate, -1);
    int[] nextSlot = firstSlot.clone();
    for (int x = 0; x < partner.length; x++) {
      int v = owner[x];
      if (!chosen[edge(x)]) {
        mate[x] = partner[x];
      } else if (nextSlot[v] < firstSlot[v + 1]
          && dual(x) + dual(nextSlot[v]) == slope(nextSlot[v])) {
        mate[x] = nextSlot[v];
        mate[nextSlot[v]++] = x;
      }
    }
    return mate;
  }

  boolean[] chosenEdges(int[] mate) {
    boolean[] chosen = new boolean[graph.size()];
    for (int x = 0; x < partner.length; x++) {
      chosen[edge(x)] = mate[x] != partner[x];
    }
    return chosen;
  }

  private int edge(int end) {
    return graph.edgeAt(owner[end], end - firstEnd[owner[end]]);
  }

  private long slope(int slot) {
    return isOptional(slot)
        ? 2 * envelopes.slope(owner[slot], slot - firstSlot[owner[slot]] + 1)
        : 0;
  }
}
