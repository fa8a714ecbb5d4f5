package org.degopt.graph;

import java.util.function.IntUnaryOperator;

/** Which pairs of vertices are edges. Complete hosts answer without storing any. */
sealed interface Adjacency {
  long size();

  int degree(int v);

  /** Whether u is joined to each of first..last, which are all above u. */
  boolean joins(int u, int first, int last);

  Graph graph();

  /** Any graph. */
  record Stored(Graph graph) implements Adjacency {
    @Override
    public long size() {
      return graph.size();
    }

    @Override
    public int degree(int v) {
      return graph.degree(v);
    }

    @Override
    public boolean joins(int u, int first, int last) {
      // The edges from u to an interval of greater vertices have consecutive numbers.
      int e = graph.edge(u, first);
      return e >= 0 && (first == last || graph.edge(u, last) == e + last - first);
    }
  }

  /** K_n. */
  record Complete(int n) implements Adjacency {
    @Override
    public long size() {
      return (long) n * (n - 1) / 2;
    }

    @Override
    public int degree(int v) {
      return n - 1;
    }

    @Override
    public boolean joins(int u, int first, int last) {
      return true;
    }

    @Override
    public Graph graph() {
      return store(n, size(), u -> u + 1);
    }
  }

  /** K_m,n with the left side first. */
  record CompleteBipartite(int m, int n) implements Adjacency {
    @Override
    public long size() {
      return (long) m * n;
    }

    @Override
    public int degree(int v) {
      return v < m ? n : m;
    }

    @Override
    public boolean joins(int u, int first, int last) {
      return u < m && first >= m;
    }

    @Override
    public Graph graph() {
      return store(m + n, size(), u -> u < m ? m : m + n);
    }
  }

  /** Builds the graph that joins each u to every vertex from {@code first(u)} on. */
  private static Graph store(int order, long size, IntUnaryOperator first) {
    if (size > Graph.MAX_SIZE) {
      throw new InputException(
          "the host has " + size + " edges, and at most " + Graph.MAX_SIZE + " can be stored");
    }
    int[] tail = new int[(int) size];
    int[] head = new int[(int) size];
    int e = 0;
    for (int u = 0; u < order; u++) {
      for (int v = first.applyAsInt(u); v < order; v++) {
        tail[e] = u;
        head[e++] = v;
      }
    }
    return new Graph(order, tail, head);
  }
}
