package org.degopt.solver.auto.state;

import java.util.ArrayList;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.IntList;

/**
 * A connected piece of the edges in which one subgraph differs from another. The first can take
 * each piece from the other, whatever it does with the rest.
 *
 * @param growth what that adds to the number of edges
 * @param allowed whether it leaves the piece's vertices at allowed degrees
 * @param gain what it then adds to the tables and weights
 */
@SuppressWarnings("ArrayRecordComponent")
public record Difference(int[] edges, int growth, boolean allowed, long gain) {
  /** Returns the pieces in the order of their least vertices. The first has allowed degrees. */
  public static List<Difference> between(Instance instance, boolean[] one, boolean[] other) {
    Graph graph = instance.host().graph();
    int[] before = Scoring.degrees(graph, one);
    int[] after = Scoring.degrees(graph, other);
    boolean[] seen = new boolean[graph.order()];
    List<Difference> pieces = new ArrayList<>();
    IntList open = new IntList();
    IntList edges = new IntList();
    for (int root = 0; root < graph.order(); root++) {
      int growth = 0;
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
          if (one[e] != other[e] && !seen[graph.opposite(e, v)]) {
            open.add(graph.opposite(e, v));
            edges.add(e);
            growth += other[e] ? 1 : -1;
            gain += other[e] ? instance.weight(e) : -instance.weight(e);
          }
        }
      }
      if (!edges.isEmpty()) {
        pieces.add(new Difference(edges.toArray(), growth, allowed, gain));
        edges.clear();
      }
    }
    return pieces;
  }

  /** Takes the piece into the first subgraph. */
  public void flipIn(boolean[] chosen) {
    for (int e : edges) {
      chosen[e] ^= true;
    }
  }
}
