package org.degopt.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The connected components of a graph, with a 2-colouring of those that are bipartite. */
public final class Components {
  private final int[] component;
  private final int[] byComponent;
  private final int[] start;
  private final BitSet colour = new BitSet();
  private final BitSet oddCycle = new BitSet();

  /** Finds the components by breadth-first search, and numbers them by their first vertex. */
  public Components(Graph graph) {
    int n = graph.order();
    component = new int[n];
    Arrays.fill(component, -1);
    byComponent = new int[n];
    int[] starts = new int[n + 1];
    int count = 0;
    int reached = 0;
    for (int root = 0; root < n; root++) {
      if (component[root] >= 0) {
        continue;
      }
      component[root] = count;
      byComponent[reached++] = root;
      for (int next = starts[count]; next < reached; next++) {
        int v = byComponent[next];
        for (int i = 0; i < graph.degree(v); i++) {
          int w = graph.neighbour(v, i);
          if (component[w] < 0) {
            component[w] = count;
            colour.set(w, !colour.get(v));
            byComponent[reached++] = w;
          } else if (colour.get(w) == colour.get(v)) {
            oddCycle.set(count);
          }
        }
      }
      starts[++count] = reached;
    }
    start = Arrays.copyOf(starts, count + 1);
  }

  /** Returns the number of components. */
  public int count() {
    return start.length - 1;
  }

  /** Returns the component of vertex v. */
  public int of(int v) {
    return component[v];
  }

  /** Returns the vertices of component c in ascending order. */
  public int[] vertices(int c) {
    int[] vertices = Arrays.copyOfRange(byComponent, start[c], start[c + 1]);
    Arrays.sort(vertices);
    return vertices;
  }

  /**
   * Returns the two colour classes of component c if it has two, and otherwise all its vertices.
   */
  public List<int[]> classes(int c) {
    int[] vertices = vertices(c);
    if (!isBipartite(c) || vertices.length == 1) {
      return List.of(vertices);
    }
    return List.of(
        Arrays.stream(vertices).filter(v -> !colour(v)).toArray(),
        Arrays.stream(vertices).filter(this::colour).toArray());
  }

  /** Returns whether component c has no odd cycle. */
  public boolean isBipartite(int c) {
    return !oddCycle.get(c);
  }

  /** Returns whether the whole graph has no odd cycle. */
  public boolean isBipartite() {
    return oddCycle.isEmpty();
  }

  /** Returns whether v is at an odd distance from the first vertex of its component. */
  public boolean colour(int v) {
    return colour.get(v);
  }
}
