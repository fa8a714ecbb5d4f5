package org.degopt.solver.auto.improve;

import org.degopt.graph.Graph;
import org.degopt.solver.IntList;

/**
 * Removes forbidden degrees that are too far apart for walks, whatever that loses. A breadth-first
 * search finds a path to flip that moves its first vertex toward an allowed degree, leaves each
 * inner vertex at one, and ends at a vertex that is no further from one than before.
 */
public final class PathRepair {
  private final WorkingSubgraph state;
  private final Graph graph;
  private final int[] reachedBy;
  private final boolean[] seen;
  private final IntList queue = new IntList();

  private PathRepair(WorkingSubgraph state) {
    this.state = state;
    graph = state.graph;
    reachedBy = new int[graph.order()];
    seen = new boolean[graph.order()];
  }

  /** Repairs what it can in about so many steps. */
  public static void run(WorkingSubgraph state, long steps) {
    PathRepair repairs = new PathRepair(state);
    long left = steps;
    for (int v = 0; v < state.graph.order() && left > 0; v++) {
      if (state.isViolated(v)) {
        left -= repairs.repair(v);
      }
    }
  }

  /** Returns the steps that it took. */
  private long repair(int origin) {
    long steps = 0;
    int end = -1;
    queue.clear();
    queue.add(origin);
    seen[origin] = true;
    for (int next = 0; next < queue.size() && end < 0; next++) {
      int v = queue.get(next);
      int before = v == origin ? 0 : change(reachedBy[v]);
      int tolerated = state.violationAfter(v, 0) - (v == origin ? 1 : 0);
      for (int i = 0; i < graph.degree(v) && end < 0; i++, steps++) {
        int e = graph.edgeAt(v, i);
        int u = graph.opposite(e, v);
        if (!seen[u] && state.violationAfter(v, before + change(e)) <= tolerated) {
          seen[u] = true;
          queue.add(u);
          reachedBy[u] = e;
          end = state.violationAfter(u, change(e)) <= state.violationAfter(u, 0) ? u : -1;
        }
      }
    }
    for (int v = end; v >= 0 && v != origin; v = graph.opposite(reachedBy[v], v)) {
      state.flip(reachedBy[v]);
    }
    for (int i = 0; i < queue.size(); i++) {
      seen[queue.get(i)] = false;
    }
    return steps;
  }

  private int change(int e) {
    return state.has(e) ? -1 : 1;
  }
}
