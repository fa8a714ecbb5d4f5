package org.degopt.solver.auto.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;

/**
 * Finds the {@link Inequality.Hull} rows that a point violates. Of the sets of one size, a vertex's
 * fullest edges violate most, so a sort finds the worst.
 */
final class HullCuts {
  private static final double LEAST_VIOLATION = 1e-4;

  private HullCuts() {}

  static List<Inequality> violated(Terms terms, Point point) {
    List<Inequality> found = new ArrayList<>();
    for (int v = 0; v < terms.graph().order(); v++) {
      if (Arrays.stream(point.shares()[v]).anyMatch(Point::isFractional)) {
        separate(terms, point, v, found);
      }
    }
    return found;
  }

  /** Rows of one edge are the sparsest and strongest, so all of those come before any other. */
  private static void separate(Terms terms, Point point, int v, List<Inequality> found) {
    Graph graph = terms.graph();
    int h = graph.degree(v);
    double[] atLeast = new double[h + 2];
    for (int i = 0; i < terms.degrees(v).length; i++) {
      atLeast[terms.degrees(v)[i]] = point.shares()[v][i];
    }
    for (int k = h; k >= 0; k--) {
      atLeast[k] += atLeast[k + 1];
    }
    int[] edges =
        IntStream.range(0, h)
            .mapToObj(i -> graph.edgeAt(v, i))
            .sorted(Comparator.comparingDouble(e -> -point.edges()[e]))
            .mapToInt(e -> e)
            .toArray();
    int before = found.size();
    int size = 0;
    double worst = LEAST_VIOLATION;
    double excess = 0;
    for (int i = 0; i < h; i++) {
      double x = point.edges()[edges[i]];
      if (x > atLeast[1] + LEAST_VIOLATION || x < atLeast[h] - LEAST_VIOLATION) {
        found.add(new Inequality.Hull(v, new int[] {edges[i]}, x < atLeast[h]));
      }
      excess += x - atLeast[i + 1];
      if (excess > worst + Point.TOLERANCE) {
        worst = excess;
        size = i + 1;
      }
    }
    if (size > 0 && found.size() == before) {
      found.add(
          2 * size <= h
              ? new Inequality.Hull(v, Arrays.copyOf(edges, size), false)
              : new Inequality.Hull(v, Arrays.copyOfRange(edges, size, h), true));
    }
  }
}
