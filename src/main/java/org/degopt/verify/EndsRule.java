package org.degopt.verify;

import static org.degopt.verify.ProofException.require;
import static org.degopt.verify.ProofException.requireAscending;

import java.util.Arrays;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;

/** What an end pays, its edge gets. So the sum stays, and each term may take its own best. */
final class EndsRule {
  private EndsRule() {}

  static Score bound(Problem problem, Proof.Ends ends, Work work) {
    Edges edges = problem.edges();
    int[] listed = ends.edges();
    requireAscending(listed, edges.count, "ends", "edge");
    require(
        ends.atTail().length == listed.length && ends.atHead().length == listed.length,
        "ends",
        "there are not two prices for each listed edge");
    work.earn(3L * listed.length);
    Graph graph = edges.graph(work);
    long[] atTail = new long[graph.size()];
    long[] atHead = new long[graph.size()];
    for (int i = 0; i < listed.length; i++) {
      atTail[listed[i]] = ends.atTail()[i];
      atHead[listed[i]] = ends.atHead()[i];
    }
    Score sum = problem.constant();
    for (int e = 0; e < graph.size(); e++) {
      Score weight = edges.weight(e).plus(Score.of(atTail[e])).plus(Score.of(atHead[e]));
      sum = sum.plus(edges.best(e, weight));
    }
    for (int v = 0; v < graph.order(); v++) {
      long[] open = new long[graph.degree(v)];
      int count = 0;
      int forced = 0;
      for (int i = 0; i < graph.degree(v); i++) {
        int e = graph.edgeAt(v, i);
        long price = graph.tail(e) == v ? atTail[e] : atHead[e];
        if (edges.state(e) == Edges.OPEN) {
          open[count++] = price;
        } else if (edges.state(e) == Edges.IN) {
          forced++;
          sum = sum.minus(Score.of(price));
        }
      }
      sum = sum.plus(best(problem.rows()[v], forced, Arrays.copyOf(open, count)));
    }
    return sum;
  }

  /** Returns the most that a vertex keeps, if it adds the cheapest open edges to the forced. */
  private static Score best(Row row, int forced, long[] prices) {
    Arrays.sort(prices);
    Score best = row.at(forced);
    Score paid = Score.ZERO;
    for (int j = 0; j < prices.length; j++) {
      paid = paid.plus(Score.of(prices[j]));
      best = best.max(row.at(forced + j + 1).minus(paid));
    }
    return best;
  }
}
