package org.degopt.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;

/**
 * Builds a subgraph of K_n or K_m,n with given degrees, by the greedy rule of Havel, Hakimi and
 * Ryser.
 */
public final class Realization {
  private Realization() {}

  /**
   * Joins each vertex in turn to the neighbours that lack the most edges.
   *
   * @throws IllegalArgumentException if the rule gets stuck, which on these hosts means that no
   *     subgraph has the degrees
   */
  public static Subgraph of(Host host, int[] degrees) {
    int[] lacking = degrees.clone();
    Subgraph.Builder edges = Subgraph.builder();
    for (int v = 0; v < lacking.length; v++) {
      int u = v;
      if (lacking[u] == 0) {
        continue;
      }
      List<Integer> neediest =
          IntStream.range(u + 1, lacking.length)
              .filter(w -> lacking[w] > 0 && host.joins(u, w, w))
              .boxed()
              .sorted(Comparator.comparingInt(w -> -lacking[w]))
              .limit(lacking[u])
              .toList();
      if (neediest.size() < lacking[u]) {
        throw new IllegalArgumentException(
            "no subgraph has the degrees " + Arrays.toString(degrees));
      }
      for (int w : neediest) {
        lacking[w]--;
        edges.add(u, w);
      }
    }
    return edges.build();
  }
}
