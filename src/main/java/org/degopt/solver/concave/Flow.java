package org.degopt.solver.concave;

import java.util.List;
import java.util.stream.IntStream;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;

/**
 * Maximizes concave functions plus weights on a bipartite graph: the host if it is one, and else
 * its double cover, which gives the linear relaxation. This is min-cost flow by successive shortest
 * paths.
 */
final class Flow {
  private final Instance instance;
  private final Pseudoflow flow;
  private final Arcs arcs;

  /** Those of a search that found no end, or none. */
  private final Labels labels;

  Flow(Envelopes envelopes) {
    instance = envelopes.instance();
    flow = new Pseudoflow(envelopes);
    arcs = flow.arcs;
    labels = new Labels(arcs.nodes());
  }

  /**
   * Solves with a price added to every weight, starting from the last solution. Returns whether it
   * finished. If not, the search is over or there is a {@link #conflict}.
   */
  boolean run(long newEdgePrice, Search search) {
    flow.restart(newEdgePrice);
    int[] order = byDegree();
    Shortlist shortlist =
        instance.isWeighted() ? Shortlist.of(arcs, flow.price, flow.wanted).orElse(null) : null;
    if (shortlist != null) {
      meetNeeds(order, new Paths(flow, labels, shortlist), search);
      flow.settleAll();
    }
    return meetNeeds(order, new Paths(flow, labels, null), search);
  }

  private boolean meetNeeds(int[] order, Paths paths, Search search) {
    int searches = 0;
    for (int x : order) {
      flow.pairUp(x);
    }
    for (int x : order) {
      while (flow.need[x] != 0) {
        if ((++searches % 64 == 0 && search.isOver()) || !paths.augment(x)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the vertices of a search that found no end: together they need more than their edges
   * can give.
   */
  List<Integer> conflict() {
    return IntStream.range(0, labels.count())
        .map(labels::node)
        .map(arcs::vertex)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  /** Returns the direction in which a search that found no end could move a price for ever. */
  int ray(int v) {
    return IntStream.rangeClosed(arcs.firstCopy(v), arcs.secondCopy(v)).map(this::sign).sum();
  }

  private int sign(int x) {
    return labels.of(x) == Labels.NONE ? 0 : labels.sign[labels.of(x)];
  }

  /** Returns twice the price of a vertex. */
  long twicePrice(int v) {
    return flow.price[arcs.firstCopy(v)] + flow.price[arcs.secondCopy(v)];
  }

  /** Returns twice the value of an edge: 0, 1 or 2. */
  int twiceValue(int e) {
    return arcs.twiceValue(e);
  }

  /** Nodes with few arcs choose first, which leaves fewer long paths for the end. */
  private int[] byDegree() {
    int[] start = new int[instance.host().maxDegree() + 2];
    for (int x = 0; x < arcs.nodes(); x++) {
      start[arcs.degree(x) + 1]++;
    }
    for (int d = 1; d < start.length; d++) {
      start[d] += start[d - 1];
    }
    int[] order = new int[arcs.nodes()];
    for (int x = 0; x < arcs.nodes(); x++) {
      order[start[arcs.degree(x)]++] = x;
    }
    return order;
  }
}
