package org.degopt.theorems;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.degopt.polytope.Point;
import org.degopt.polytope.Polytope;
import org.degopt.polytope.Space;

/**
 * The result that the paper cites: the degree sequence polytope of K_n has the threshold graphs for
 * its vertices.
 */
final class ThresholdGraphs {
  /** K7 has 111,850 sequences, whose exact hull takes too long. */
  private static final int MAX_ORDER = 6;

  private ThresholdGraphs() {}

  static List<Statement> statements(CheckContext context) {
    // Sequences far outnumber enumerators, so they stop four sizes sooner.
    int upTo =
        Math.min(
            MAX_ORDER,
            Math.max(Math.min(3, context.reach.completeUpTo()), context.reach.completeUpTo() - 4));
    return List.of(
        new Statement(
            "threshold-graphs",
            "the vertices of K_n's degree sequence polytope are the threshold graphs",
            List.of(
                new Statement.Route(
                    "complete",
                    "the exact hull of all degree sequences, against the graphs built by adding"
                        + " isolated and dominating vertices",
                    Reach.upTo(1, upTo),
                    n -> check(context.compute("K" + n, Space::ofSequences), sequences(n))))));
  }

  static void check(Polytope polytope, Set<Point> claimed) {
    String command = "./degopt polytope K" + polytope.space().length() + " --sequences";
    Set<Point> found =
        polytope.vertices().stream().map(Polytope.Vertex::point).collect(Collectors.toSet());
    for (Point point : polytope.points()) {
      CheckFailure.require(
          found.contains(point) == claimed.contains(point),
          () ->
              point
                  + (found.contains(point)
                      ? " is a vertex, but no threshold graph has it"
                      : " is no vertex, but a threshold graph has it"),
          command);
    }
    CheckFailure.requireEqual("the number of vertices", found.size(), claimed.size(), command);
  }

  /** Returns the degree sequences of the threshold graphs on n labelled vertices. */
  static Set<Point> sequences(int n) {
    if (n == 0) {
      return Set.of(Point.of());
    }
    Set<Point> sequences = new HashSet<>();
    for (Point smaller : sequences(n - 1)) {
      for (int choice = 0; choice < 2 * n; choice++) {
        int added = choice / 2;
        int dominates = choice % 2;
        sequences.add(
            Point.of(
                IntStream.range(0, n)
                    .map(
                        v ->
                            v == added
                                ? dominates * (n - 1)
                                : smaller.at(v < added ? v : v - 1) + dominates)
                    .toArray()));
      }
    }
    return sequences;
  }
}
