package org.degopt.verify;

import static org.degopt.verify.ProofException.require;
import static org.degopt.verify.ProofException.requireAscending;

import java.util.Arrays;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;

/**
 * The terms are shared out among disjoint regions, and each region decides its own copy of an edge
 * that leaves it. That only allows more, so the sum of the bounds holds.
 */
final class RegionsRule {
  private static final int OUTSIDE = -1;
  private static final Row FREE_LEAF = Row.of(Score.ZERO, Score.ZERO);

  private RegionsRule() {}

  static Score bound(Problem problem, Proof.Regions rule, Checker checker) {
    Edges edges = problem.edges();
    Graph graph = edges.graph(checker.work);
    List<Proof.Region> regions = rule.regions();
    Part[] parts = new Part[regions.size()];
    int[] region = new int[graph.order()];
    int[] number = new int[graph.order()];
    Arrays.fill(region, OUTSIDE);
    for (int r = 0; r < parts.length; r++) {
      int[] vertices = regions.get(r).vertices();
      requireAscending(vertices, graph.order(), "regions", "vertex");
      checker.work.earn(vertices.length);
      parts[r] = new Part();
      for (int v : vertices) {
        require(region[v] == OUTSIDE, "regions", "a vertex is in two regions");
        region[v] = r;
        number[v] = parts[r].addVertex(problem.rows()[v]);
      }
    }
    Score sum = problem.constant();
    for (int v = 0; v < graph.order(); v++) {
      sum = region[v] == OUTSIDE ? sum.plus(problem.rows()[v].best) : sum;
    }
    for (int e = 0; e < graph.size(); e++) {
      int u = graph.tail(e);
      int v = graph.head(e);
      Score rest = edges.weight(e);
      if (region[u] != OUTSIDE && region[u] == region[v]) {
        parts[region[u]].addEdge(number[u], number[v], rest, edges.state(e));
        continue;
      }
      Score share = region[u] != OUTSIDE && region[v] != OUTSIDE ? rest.half() : rest;
      for (int end : new int[] {u, v}) {
        if (region[end] != OUTSIDE) {
          Part part = parts[region[end]];
          part.addEdge(number[end], part.addVertex(FREE_LEAF), share, edges.state(e));
          rest = rest.minus(share);
        }
      }
      sum = sum.plus(edges.best(e, rest));
    }
    for (int r = 0; r < parts.length; r++) {
      sum = sum.plus(checker.bound(parts[r].problem(), regions.get(r).proof()));
    }
    return sum;
  }
}
