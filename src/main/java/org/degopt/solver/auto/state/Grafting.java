package org.degopt.solver.auto.state;

import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.IntList;

/**
 * Improves a solution by what is good in any other subgraph. The edges in which they differ fall
 * into connected pieces, and each piece can be taken whatever the others do.
 */
final class Grafting {
  private Grafting() {}

  /**
   * Returns a solution with the pieces that keep its degrees allowed and raise its tables and
   * weights.
   */
  static boolean[] onto(Instance instance, boolean[] solution, boolean[] other) {
    Graph graph = instance.host().graph();
    int[] before = Scoring.degrees(graph, solution);
    int[] after = Scoring.degrees(graph, other);
    boolean[] grafted = solution.clone();
    boolean[] seen = new boolean[graph.order()];
    IntList open = new IntList();
    IntList piece = new IntList();
    for (int root = 0; root < graph.order(); root++) {
      boolean allowed = true;
      long gain = 0;
      for (open.add(root); !open.isEmpty(); ) {
        int v = open.removeLast();
        if (seen[v]) {
          continue;
        }
        seen[v] = true;
        DegreeFunction f = instance.function(v);
        allowed &= f.allows(after[v]);
        gain += allowed ? f.at(after[v]) - f.at(before[v]) : 0;
        for (int i = 0; i < graph.degree(v); i++) {
          int e = graph.edgeAt(v, i);
          if (solution[e] != other[e] && !seen[graph.opposite(e, v)]) {
            open.add(graph.opposite(e, v));
            piece.add(e);
            gain += other[e] ? instance.weight(e) : -instance.weight(e);
          }
        }
      }
      while (!piece.isEmpty()) {
        grafted[piece.removeLast()] ^= allowed && gain > 0;
      }
    }
    return grafted;
  }
}
