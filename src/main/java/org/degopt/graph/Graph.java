package org.degopt.graph;

import java.util.function.IntPredicate;

/**
 * An immutable simple graph on int arrays, at 16 bytes an edge.
 *
 * <p>Vertices are 0..order-1. Edges are 0..size-1 in lexicographic order of (tail, head), with
 * {@code tail < head}. The edges at a vertex are in order of their other end.
 */
public final class Graph {
  /** The most vertices that a host may have. */
  public static final int MAX_ORDER = 100_000_000;

  /** The most edges that a graph may store. Complete hosts, which store none, may have more. */
  public static final int MAX_SIZE = 500_000_000;

  private final int[] tail;
  private final int[] head;
  private final int[] start;
  private final int[] incident;

  /** Takes ownership of distinct edges in lexicographic order. */
  Graph(int order, int[] tail, int[] head) {
    this.tail = tail;
    this.head = head;
    start = new int[order + 1];
    for (int e = 0; e < tail.length; e++) {
      start[tail[e]]++;
      start[head[e]]++;
    }
    for (int v = 0; v < order; v++) {
      start[v + 1] += start[v];
    }
    incident = new int[2 * tail.length];
    for (int e = tail.length - 1; e >= 0; e--) {
      incident[--start[tail[e]]] = e;
      incident[--start[head[e]]] = e;
    }
  }

  /** Returns the number of vertices. */
  public int order() {
    return start.length - 1;
  }

  /** Returns the number of edges. */
  public int size() {
    return tail.length;
  }

  /** Returns the smaller end of edge e. */
  public int tail(int e) {
    return tail[e];
  }

  /** Returns the greater end of edge e. */
  public int head(int e) {
    return head[e];
  }

  /** Returns the end of edge e that is not v. */
  public int opposite(int e, int v) {
    return tail[e] ^ head[e] ^ v;
  }

  /** Returns the number of edges at v. */
  public int degree(int v) {
    return start[v + 1] - start[v];
  }

  /** Returns the i-th edge at v, for i below its degree. */
  public int edgeAt(int v, int i) {
    return incident[start[v] + i];
  }

  /** Returns the i-th neighbour of v, for i below its degree. */
  public int neighbour(int v, int i) {
    return opposite(edgeAt(v, i), v);
  }

  /** Returns the edge between u and v, or -1 if there is none. */
  public int edge(int u, int v) {
    int low = 0;
    int high = degree(u) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int w = neighbour(u, middle);
      if (w == v) {
        return edgeAt(u, middle);
      }
      if (w < v) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** Returns the subgraph of the edges that pass a test. */
  public Subgraph subgraph(IntPredicate chosen) {
    Subgraph.Builder edges = Subgraph.builder();
    for (int e = 0; e < size(); e++) {
      if (chosen.test(e)) {
        edges.add(tail[e], head[e]);
      }
    }
    return edges.build();
  }
}
