package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.MinHeap;

/**
 * Chooses the vertices to spend a limited number of edges on. Each starts at a given degree. The
 * one with the fewest neighbours to spare gives up, until the degrees fit the count. The rest lie
 * in the densest part of the host, where they are likeliest to find their edges.
 */
final class Peeling {
  /** What one neighbour counts for. Less than that is added at random, to break ties. */
  private static final long NEIGHBOUR = 1 << 16;

  private Peeling() {}

  /** Returns the degree at each vertex that earns most for an edge. */
  static int[] steepest(Instance instance) {
    int[] degree = new int[instance.host().order()];
    Arrays.setAll(degree, v -> steepest(instance.function(v)));
    return degree;
  }

  /** Returns what is left of some degrees when they ask for no more than so many edges. */
  static int[] of(Instance instance, int[] plenty, long edges, SplittableRandom random) {
    Graph graph = instance.host().graph();
    int[] degree = plenty.clone();
    long excess = Arrays.stream(degree).asLongStream().sum() - 2 * edges;
    long[] spare = new long[graph.order()];
    MinHeap poorest = new MinHeap();
    for (int v = 0; v < degree.length; v++) {
      spare[v] = random.nextLong(NEIGHBOUR) - degree[v] * NEIGHBOUR;
      for (int i = 0; i < graph.degree(v); i++) {
        spare[v] += degree[graph.neighbour(v, i)] > 0 ? NEIGHBOUR : 0;
      }
      poorest.push(spare[v], v);
    }
    while (!poorest.isEmpty() && (excess > 0 || poorest.minKey() < 0)) {
      int v = (int) poorest.pop();
      int lowest = instance.function(v).lowest();
      boolean leaves = degree[v] > 0 && lowest == 0;
      excess -= degree[v] - lowest;
      degree[v] = lowest;
      for (int i = 0; leaves && i < graph.degree(v); i++) {
        int u = graph.neighbour(v, i);
        spare[u] -= NEIGHBOUR;
        poorest.push(spare[u], u);
      }
    }
    return degree;
  }

  /** Returns the least degree on the steepest chord from the lowest one. */
  private static int steepest(DegreeFunction f) {
    int best = f.lowest();
    double slope = Double.NEGATIVE_INFINITY;
    for (int k = f.lowest() + 1; k <= f.highest(); k++) {
      double own =
          f.allows(k)
              ? (double) (f.at(k) - f.at(f.lowest())) / (k - f.lowest())
              : Double.NEGATIVE_INFINITY;
      if (own > slope) {
        slope = own;
        best = k;
      }
    }
    return best;
  }
}
