package org.degopt.solver.concave;

import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.solver.DisjointSets;

/**
 * A bipartite graph for {@link Flow}: the host if it is one, and else its double cover, with nodes
 * 2v and 2v + 1. The arcs of a node lie side by side in memory, and both copies of a vertex share
 * them.
 */
final class Arcs {
  /** The bit in which the two copies of a vertex differ. */
  static final int MIRROR = 1;

  private final int n;

  /** Joins each vertex v to u + n for its neighbours u, until an odd cycle joins it to v + n. */
  private final DisjointSets sides;

  /** {@link #MIRROR} in the double cover, and else 0. */
  private final int copyBit;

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
    sides = new DisjointSets(2 * n);
    copyBit = hasOddCycle(graph, sides) ? MIRROR : 0;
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
    takenAtSecond = isDoubled() ? new boolean[start[n]] : takenAtFirst;
  }

  /** Goes through the edges in their order, since a search of a large host would miss the cache. */
  private static boolean hasOddCycle(Graph graph, DisjointSets sides) {
    for (int e = 0, n = graph.order(); e < graph.size(); e++) {
      if (sides.least(graph.tail(e)) == sides.least(graph.head(e))) {
        return true;
      }
      sides.join(graph.tail(e), graph.head(e) + n);
      sides.join(graph.tail(e) + n, graph.head(e));
    }
    return false;
  }

  int order() {
    return n;
  }

  boolean isDoubled() {
    return copyBit == MIRROR;
  }

  int nodes() {
    return n << copyBit;
  }

  int vertex(int x) {
    return x >> copyBit;
  }

  int firstCopy(int v) {
    return v << copyBit;
  }

  /** Returns the first copy again if the host is bipartite. */
  int secondCopy(int v) {
    return firstCopy(v) + copyBit;
  }

  boolean isLeft(int x) {
    return isDoubled() ? x % 2 == 0 : sides.least(x) > sides.least(x + n);
  }

  int first(int x) {
    return start[vertex(x)];
  }

  int past(int x) {
    return start[vertex(x) + 1];
  }

  int degree(int x) {
    return past(x) - first(x);
  }

  /** Returns the node at the other end of an arc of x. */
  int across(int x, int a) {
    return (neighbour[a] << copyBit) | (~x & copyBit);
  }

  int twin(int a) {
    return twin[a];
  }

  long weight(int a) {
    return weight.length == 0 ? 0 : weight[a];
  }

  /** Returns which arcs are taken at x, and at every node that is the same copy of its vertex. */
  boolean[] taken(int x) {
    return (x & copyBit) == 0 ? takenAtFirst : takenAtSecond;
  }

  /** Flips an arc of x at both its ends. */
  void flip(int x, int a) {
    boolean take = !taken(x)[a];
    taken(x)[a] = take;
    taken(across(x, a))[twin[a]] = take;
  }

  /** Returns how many of the two copies of an edge are taken. */
  int twiceValue(int e) {
    return (takenAtFirst[atTail[e]] ? 1 : 0) + (takenAtSecond[atTail[e]] ? 1 : 0);
  }
}
