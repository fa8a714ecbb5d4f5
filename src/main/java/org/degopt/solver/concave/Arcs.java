package org.degopt.solver.concave;

import org.degopt.graph.Components;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;

/**
 * A bipartite graph for {@link Flow}: the host if it is one, and else its double cover, with nodes
 * v and v + n. The arcs of a node lie side by side in memory, and both copies of a vertex share
 * them.
 */
final class Arcs {
  private final int n;
  private final Components components;
  private final boolean doubled;
  private final int[] start;
  private final int[] neighbour;

  /** The same edge, seen from its other end. */
  private final int[] twin;

  private final int[] atTail;
  private final long[] weight;
  private final boolean[] takenAtFirst;
  private final boolean[] takenAtSecond;

  Arcs(Instance instance, long scale) {
    Graph graph = instance.host().graph();
    n = graph.order();
    components = new Components(graph);
    doubled = !components.isBipartite();
    start = new int[n + 1];
    for (int v = 0; v < n; v++) {
      start[v + 1] = start[v] + graph.degree(v);
    }
    neighbour = new int[start[n]];
    twin = new int[start[n]];
    atTail = new int[graph.size()];
    weight = new long[instance.isWeighted() ? start[n] : 0];
    int[] next = start.clone();
    for (int e = 0; e < graph.size(); e++) {
      int a = next[graph.tail(e)]++;
      int b = next[graph.head(e)]++;
      neighbour[a] = graph.head(e);
      neighbour[b] = graph.tail(e);
      twin[a] = b;
      twin[b] = a;
      atTail[e] = a;
      if (weight.length > 0) {
        weight[a] = instance.weight(e) * scale;
        weight[b] = weight[a];
      }
    }
    takenAtFirst = new boolean[start[n]];
    takenAtSecond = doubled ? new boolean[start[n]] : takenAtFirst;
  }

  int order() {
    return n;
  }

  int nodes() {
    return doubled ? 2 * n : n;
  }

  int vertex(int x) {
    return x < n ? x : x - n;
  }

  int secondCopy(int v) {
    return doubled ? v + n : v;
  }

  boolean isLeft(int x) {
    return doubled ? x < n : components.colour(x);
  }

  int first(int x) {
    return start[vertex(x)];
  }

  int past(int x) {
    return start[vertex(x) + 1];
  }

  /** Returns what to add to a neighbour of x's vertex to get the node across. */
  int shift(int x) {
    return doubled && x < n ? n : 0;
  }

  int neighbour(int a) {
    return neighbour[a];
  }

  int twin(int a) {
    return twin[a];
  }

  long weight(int a) {
    return weight.length == 0 ? 0 : weight[a];
  }

  /** Returns which arcs are taken at x, and at every node that is the same copy of its vertex. */
  boolean[] taken(int x) {
    return x < n ? takenAtFirst : takenAtSecond;
  }

  /** Flips an arc of x at both its ends, and returns the other. */
  int flip(int x, int a) {
    int y = neighbour[a] + shift(x);
    taken(x)[a] ^= true;
    taken(y)[twin[a]] ^= true;
    return y;
  }

  /** Returns how many of the two copies of an edge are taken. */
  int twiceValue(int e) {
    return (takenAtFirst[atTail[e]] ? 1 : 0) + (takenAtSecond[atTail[e]] ? 1 : 0);
  }
}
