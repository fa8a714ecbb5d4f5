package org.degopt.formats.drawing;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.Point;

/** Puts vertices where the host says, and the few that it leaves out near their neighbours. */
final class GivenPlaces {
  /** Vertices at successive multiples of this angle never line up. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private static final double NEAR = 0.04;

  private GivenPlaces() {}

  /**
   * Returns whether at least half of the vertices have a place of their own. Some programs write 0,
   * 0 for every vertex that was never laid out.
   */
  static boolean suffice(Host host) {
    int distinct = Set.copyOf(host.positions().values()).size();
    return distinct > 1 && 2 * distinct >= host.givenOrder();
  }

  /** Fills in the places, in a square of side 1 where y grows downwards. */
  static void fill(Map<Integer, Point> given, Graph graph, double[] x, double[] y) {
    DoubleSummaryStatistics across =
        given.values().stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics up = given.values().stream().mapToDouble(Point::y).summaryStatistics();
    // Halves, since a difference of the greatest doubles would overflow.
    double half =
        Math.max(
            Double.MIN_NORMAL,
            Math.max(across.getMax() / 2 - across.getMin() / 2, up.getMax() / 2 - up.getMin() / 2));
    BitSet placed = new BitSet();
    given.forEach(
        (v, point) -> {
          x[v] = (point.x() / 2 - across.getMin() / 2) / half;
          y[v] = (up.getMax() / 2 - point.y() / 2) / half;
          placed.set(v);
        });
    if (given.size() < x.length) {
      spread(graph, placed, x, y);
      inRowBelow(placed, x, y);
    }
  }

  private static void spread(Graph graph, BitSet placed, double[] x, double[] y) {
    Deque<Integer> queue = new ArrayDeque<>(placed.stream().boxed().toList());
    while (!queue.isEmpty()) {
      for (int v : neighbours(graph, queue.pop()).filter(w -> !placed.get(w)).toArray()) {
        int[] anchors = neighbours(graph, v).filter(placed::get).toArray();
        x[v] = mean(x, anchors) + NEAR * Math.cos(GOLDEN_ANGLE * v);
        y[v] = mean(y, anchors) + NEAR * Math.sin(GOLDEN_ANGLE * v);
        placed.set(v);
        queue.add(v);
      }
    }
  }

  private static void inRowBelow(BitSet placed, double[] x, double[] y) {
    double below = placed.stream().mapToDouble(v -> y[v]).max().orElse(0) + 2 * NEAR;
    int[] rest = IntStream.range(0, x.length).filter(v -> !placed.get(v)).toArray();
    for (int i = 0; i < rest.length; i++) {
      x[rest[i]] = (i + 0.5) / rest.length;
      y[rest[i]] = below;
    }
  }

  private static IntStream neighbours(Graph graph, int v) {
    return IntStream.range(0, graph.degree(v)).map(i -> graph.neighbour(v, i));
  }

  private static double mean(double[] values, int[] among) {
    return IntStream.of(among).mapToDouble(v -> values[v]).average().orElseThrow();
  }
}
