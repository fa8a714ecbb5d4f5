package org.degopt.verify;

import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;

/**
 * Confirms that a bound on one instance holds for another, which has fixed edges. Take any solution
 * of the latter, remove its required edges, and add every edge at a new vertex. That must give a
 * solution of the former, with the same score.
 */
final class ResidualCheck {
  private final Instance whole;
  private final Instance plain;
  private final Graph rest;

  /**
   * What that does to each vertex's degree, and the weight that it takes from the vertex's edges.
   */
  private final int[] lost;

  private final long[] gain;

  /** What it does to the number of edges. */
  private long removed;

  private ResidualCheck(Instance whole, Instance plain) {
    this.whole = whole;
    this.plain = plain;
    rest = plain.host().graph();
    lost = new int[whole.host().order()];
    gain = new long[lost.length];
  }

  /**
   * Checks the plain instance against the whole one.
   *
   * @throws ProofException if some solution might be lost or change its score
   */
  static void require(Instance whole, Instance plain) {
    require(!plain.hasFixedEdges() && plain.host().order() >= whole.host().order(), "the vertices");
    ResidualCheck check = new ResidualCheck(whole, plain);
    check.edges();
    check.stubs();
    check.tables();
    check.rankings();
    check.sizes();
  }

  private void edges() {
    Graph graph = whole.host().graph();
    for (int e = 0; e < graph.size(); e++) {
      if (whole.isRequired(e)) {
        lost[graph.tail(e)]++;
        lost[graph.head(e)]++;
        gain[graph.tail(e)] += whole.weight(e);
        removed++;
      } else if (!whole.isForbidden(e)) {
        int kept = rest.edge(graph.tail(e), graph.head(e));
        require(kept >= 0 && plain.weight(kept) == whole.weight(e), "an open edge");
      }
    }
  }

  private void stubs() {
    for (int v = lost.length; v < rest.order(); v++) {
      require(
          rest.degree(v) == 1
              && rest.neighbour(v, 0) < lost.length
              && plain.function(v).at(1) == 0
              && plain.weight(rest.edgeAt(v, 0)) == 0,
          "a stub");
      lost[rest.neighbour(v, 0)]--;
      removed--;
    }
  }

  private void tables() {
    for (int v = 0; v < lost.length; v++) {
      DegreeFunction f = whole.function(v);
      for (int k = 0; k <= rest.degree(v); k++) {
        int degree = k + lost[v];
        require(!f.allows(degree) || plain.function(v).at(k) == f.at(degree) + gain[v], "a table");
      }
    }
  }

  private void rankings() {
    require(
        plain.rankings().equals(whole.rankings())
            && whole.rankings().stream()
                .flatMap(ranking -> ranking.vertices().stream())
                .allMatch(v -> lost[v] == 0),
        "a ranking");
  }

  private void sizes() {
    for (int k = 0; k <= rest.size(); k++) {
      require(
          !whole.edgeCounts().contains(k + removed) || plain.edgeCounts().contains(k), "the sizes");
    }
  }

  private static void require(boolean holds, String part) {
    ProofException.require(holds, "fixed edges", "the residual instance is wrong in " + part);
  }
}
