package org.degopt.optima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.solver.DisjointSets;
import org.degopt.solver.IntList;

/** Guesses at more ties from those that are known. It saves solves, and proves nothing. */
final class Variations {
  private Variations() {}

  /** Exchanges vertices that are numbered in a row and look alike, as on a complete host. */
  static void relabel(Ties ties) {
    Instance instance = ties.instance();
    int[] twins =
        IntStream.range(1, instance.host().order())
            .filter(v -> areTwins(instance, v - 1, v))
            .toArray();
    for (int i = 0; i < ties.count(); i++) {
      for (int v : twins) {
        if (ties.isOver()) {
          return;
        }
        ties.offer(exchange(instance.host().graph(), ties.get(i), v - 1, v));
      }
    }
  }

  private static boolean areTwins(Instance instance, int u, int v) {
    Graph graph = instance.host().graph();
    for (int i = 0; i < graph.degree(u); i++) {
      int twin = graph.edge(v, graph.neighbour(u, i));
      if (graph.neighbour(u, i) != v
          && (twin < 0 || instance.weight(twin) != instance.weight(graph.edgeAt(u, i)))) {
        return false;
      }
    }
    return graph.degree(u) > 0 && instance.function(u).equals(instance.function(v));
  }

  private static BitSet exchange(Graph graph, BitSet edges, int u, int v) {
    BitSet exchanged = (BitSet) edges.clone();
    for (int i = 0; i < graph.degree(u); i++) {
      int twin = graph.edge(v, graph.neighbour(u, i));
      if (twin >= 0) {
        exchanged.set(twin, edges.get(graph.edgeAt(u, i)));
        exchanged.set(graph.edgeAt(u, i), edges.get(twin));
      }
    }
    return exchanged;
  }

  /**
   * Takes one piece at a time of the difference between a new tie and the first of a cell. Pieces
   * that share no vertex are independent, unless an edge count or a ranking ties them, so each may
   * double the list.
   */
  static void cross(Ties ties, Cell cell, BitSet found) {
    List<BitSet> known = new ArrayList<>(cell.known());
    Graph graph = ties.instance().host().graph();
    for (IntList edges : components(graph, Cell.difference(cell.first(), found))) {
      BitSet piece = new BitSet();
      Arrays.stream(edges.toArray()).forEach(piece::set);
      for (BitSet tie : List.copyOf(known)) {
        if (ties.isOver()) {
          return;
        }
        BitSet changed = Cell.difference(tie, piece);
        if (!Cell.difference(tie, cell.first()).intersects(piece) && ties.offer(changed)) {
          known.add(changed);
        }
      }
    }
  }

  private static Collection<IntList> components(Graph graph, BitSet edges) {
    DisjointSets sets = new DisjointSets(graph.order());
    edges.stream().forEach(e -> sets.join(graph.tail(e), graph.head(e)));
    Map<Integer, IntList> components = new TreeMap<>();
    edges.stream()
        .forEach(
            e ->
                components
                    .computeIfAbsent(sets.least(graph.tail(e)), root -> new IntList())
                    .add(e));
    return components.values();
  }
}
