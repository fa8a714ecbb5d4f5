package org.degopt.theorems;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.polytope.Point;
import org.degopt.polytope.Polytope;
import org.degopt.polytope.Space;
import org.degopt.solver.closedform.AlmostRegular;
import org.degopt.theorems.Statement.Route;

/** The numbers, matrices and edge sets that the paper prints, against what is computed. */
final class WorkedExamples {
  private static final String K7 =
      """
      7000100010001000
      0000666600000000
      0700010001000100
      0000000066660000
      0070001000100010
      0000000000006666
      0007000100010001
      """;

  private static final String K2_6 =
      """
      200000000000111000000
      022000000000000111000
      000220000000000000111
      000002200000000000000
      000000022000100100100
      000000000220010010010
      000000000002001001001
      654423020100210100000
      002040604020456565654
      010203042546000001012
      """;

  private WorkedExamples() {}

  static List<Statement> statements(CheckContext context) {
    return List.of(
        example(
            "example-k7",
            "K_7 has 342 enumerators, and the 16 vertices printed",
            "both counts, and the matrix entry by entry",
            7,
            () -> checkMatrix(context, "K7", 342, K7)),
        example(
            "example-k2-6",
            "K_2,6 has 50 bi-enumerators, and the 21 vertices printed",
            "both counts, and the matrix entry by entry",
            6,
            () -> checkMatrix(context, "K2,6", 50, K2_6)),
        edges(
            "example-e7-4",
            new AlmostRegular(7, 4, 4),
            "01 02 12 13 23 24 34 35 45 46 56 50 60 61"),
        edges("example-e8-3", new AlmostRegular(8, 3, 3), "01 12 23 34 45 56 67 70 04 15 26 37"),
        edges("example-e7-3-4", new AlmostRegular(7, 3, 4), "01 12 23 34 45 50 25 06 36 16 46"));
  }

  private static Statement example(String id, String says, String checked, int n, Runnable check) {
    return new Statement(
        id, says, List.of(new Route("exact", checked, List.of(n), size -> check.run())));
  }

  private static void checkMatrix(
      CheckContext context, String host, int enumerators, String printed) {
    Polytope polytope = context.polytope(host);
    String matrix =
        IntStream.range(0, polytope.space().length())
            .mapToObj(
                i ->
                    polytope.vertices().stream()
                        .map(vertex -> Integer.toString(vertex.point().at(i)))
                        .collect(joining("", "", "\n")))
            .collect(joining());
    CheckFailure.requireEqual(
        "the number of enumerators",
        polytope.points().size(),
        enumerators,
        "./degopt polytope " + host);
    CheckFailure.requireEqual(
        "the matrix",
        matrix.lines().toList(),
        printed.lines().toList(),
        "./degopt polytope " + host);
  }

  private static Statement edges(String id, AlmostRegular graph, String printed) {
    return example(
        id,
        graph + " has the edges printed",
        "the construction's edges, and their degrees",
        graph.n(),
        () -> {
          Subgraph.Builder edges = Subgraph.builder();
          Arrays.stream(printed.split(" ", -1))
              .forEach(pair -> edges.add(pair.charAt(0) - '0', pair.charAt(1) - '0'));
          Subgraph expected = edges.build();
          String command =
              "./degopt solve K%d --f '2*(d==%d)+(d==%d)'"
                  .formatted(graph.n(), graph.r(), graph.s());
          CheckFailure.requireEqual("the edge set", graph.graph(), expected, command);
          CheckFailure.requireEqual(
              "the enumerator",
              Space.ofEnumerators(Host.complete(graph.n())).of(expected),
              Point.of(graph.enumerator()),
              command);
        });
  }
}
