package org.degopt.solver.auto.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.degopt.graph.Graph;
import org.degopt.solver.IntList;

/**
 * Grows the sets of parity cuts until they are costly to escape. A cut lowers the bound by about
 * the least reduced cost of changing one of its places, and stays violated when it takes in
 * vertices with no fraction. So it takes in its cheapest leaving edge for as long as that helps.
 */
final class CutGrowth {
  /** Costs below this come from breaking ties. */
  private static final double NEGLIGIBLE = 0.01;

  private final Graph graph;
  private final double[] cost;

  /** The set that holds a vertex, counted from 1, or 0. */
  private final int[] owner;

  private CutGrowth(Graph graph, double[] cost) {
    this.graph = graph;
    this.cost = cost;
    owner = new int[graph.order()];
  }

  /**
   * Returns those of some disjoint sets that gain by growing, as grown.
   *
   * @param cost what it costs to change each edge, and then the parity of each vertex
   */
  static List<int[]> of(Graph graph, List<int[]> sets, double[] cost) {
    CutGrowth growth = new CutGrowth(graph, cost);
    for (int i = 0; i < sets.size(); i++) {
      for (int v : sets.get(i)) {
        growth.owner[v] = i + 1;
      }
    }
    List<int[]> grown = new ArrayList<>();
    for (int[] set : sets) {
      int[] larger = growth.grow(set);
      if (larger.length > set.length) {
        grown.add(larger);
      }
    }
    return grown;
  }

  private int[] grow(int[] set) {
    int own = owner[set[0]];
    IntList members = new IntList();
    Arrays.stream(set).forEach(members::add);
    Queue<Integer> leaving = new PriorityQueue<>(Comparator.comparingDouble(e -> cost[e]));
    double byParity = Double.POSITIVE_INFINITY;
    double best = NEGLIGIBLE;
    int size = set.length;
    for (int next = 0; next < members.size() && byParity > best; next++) {
      int v = members.get(next);
      byParity = Math.min(byParity, cost[graph.size() + v]);
      for (int i = 0; i < graph.degree(v); i++) {
        leaving.add(graph.edgeAt(v, i));
      }
      if (next + 1 == members.size()) {
        int e = cheapest(leaving, own);
        double escape = e < 0 ? byParity : Math.min(byParity, cost[e]);
        if (escape > best) {
          best = escape;
          size = members.size();
        }
        int outside = e < 0 ? v : owner[graph.tail(e)] == own ? graph.head(e) : graph.tail(e);
        if (owner[outside] == 0) {
          owner[outside] = own;
          members.add(outside);
        }
      }
    }
    return Arrays.copyOf(members.toArray(), size);
  }

  /** Removes the cheapest edge that still leaves a set and returns it, or returns -1. */
  private int cheapest(Queue<Integer> edges, int set) {
    while (!edges.isEmpty()) {
      int e = edges.remove();
      if (owner[graph.tail(e)] != set || owner[graph.head(e)] != set) {
        return e;
      }
    }
    return -1;
  }
}
