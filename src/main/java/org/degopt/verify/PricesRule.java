package org.degopt.verify;

import static org.degopt.verify.ProofException.require;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.degopt.graph.Graph;
import org.degopt.problem.IntegerSet;
import org.degopt.proof.Proof;

/**
 * Prices move value between the terms and cuts add some, so that each solution scores at least the
 * unit times what it did. A bound on the new scores, divided by the unit, holds for the old.
 */
final class PricesRule {
  private PricesRule() {}

  static Score bound(
      Problem problem, IntegerSet sizes, Score ceiling, Proof.Prices prices, Checker checker) {
    long[] byVertex = prices.byVertex();
    require(prices.unit() >= 1, "prices", "the unit is not positive");
    require(
        byVertex.length == 0 || byVertex.length == problem.rows().length,
        "prices",
        "there is not one price for each vertex");
    checker.work.earn(byVertex.length + (long) prices.reference().length);
    long size =
        (prices.perEdge() > 0 ? sizes.ceiling(0) : sizes.floor(problem.edges().count))
            .orElseThrow();
    Score constant =
        problem.constant().times(prices.unit()).minus(Score.of(prices.perEdge()).times(size));
    Problem priced =
        problem.edges().areAlike() && areAlike(prices)
            ? priceAlike(problem, prices, constant, checker.work)
            : priceEach(problem, prices, constant, checker.work);
    Score bound = checker.bound(priced, prices.then()).over(prices.unit());
    return ceiling.plus(bound.minus(ceiling).roundedDown(step(problem)));
  }

  private static boolean areAlike(Proof.Prices prices) {
    for (long price : prices.byVertex()) {
      if (price != prices.byVertex()[0]) {
        return false;
      }
    }
    return prices.cuts().isEmpty() && prices.reference().length == 0;
  }

  /** Does what {@link #priceEach} does, without listing the edges. */
  private static Problem priceAlike(
      Problem problem, Proof.Prices prices, Score constant, Work work) {
    Score price = price(prices, 0);
    Row[] rows =
        problem.changedRows(row -> priced(row, prices.unit(), price, Score.ZERO, Score.ZERO), work);
    Score weight = priced(problem.edges().weight(0), prices, 0, 0);
    return Problem.plain(rows, problem.edges().withWeight(weight), constant);
  }

  private static Problem priceEach(
      Problem problem, Proof.Prices prices, Score constant, Work work) {
    Graph graph = problem.edges().graph(work);
    Score[] weights = new Score[graph.size()];
    for (int e = 0; e < weights.length; e++) {
      weights[e] = priced(problem.edges().weight(e), prices, graph.tail(e), graph.head(e));
    }
    Cuts cuts = new Cuts(graph, prices, weights, work);
    Row[] rows = new Row[graph.order()];
    for (int v = 0; v < rows.length; v++) {
      Row row = problem.rows()[v];
      rows[v] = priced(row, prices.unit(), price(prices, v), cuts.bonus(v, 0), cuts.bonus(v, 1));
    }
    return Problem.plain(
        rows, problem.edges().withWeights(weights), constant.plus(cuts.constant()));
  }

  private static Score price(Proof.Prices prices, int v) {
    return prices.byVertex().length == 0 ? Score.ZERO : Score.of(prices.byVertex()[v]);
  }

  private static Score priced(Score weight, Proof.Prices prices, int u, int v) {
    return weight
        .times(prices.unit())
        .plus(price(prices, u))
        .plus(price(prices, v))
        .plus(Score.of(prices.perEdge()));
  }

  private static Row priced(Row row, long unit, Score price, Score ifEven, Score ifOdd) {
    return Row.tabulate(
        row.highest,
        k -> row.at(k).times(unit).minus(price.times(k)).plus(k % 2 == 0 ? ifEven : ifOdd));
  }

  /** Returns a positive number that divides the loss of every solution against the ceiling. */
  private static Score step(Problem problem) {
    Edges edges = problem.edges();
    Score step = Score.ZERO;
    long distinct = edges.areAlike() ? Math.min(1, edges.count) : edges.count;
    for (int e = 0; e < distinct && step.clamped() != 1; e++) {
      step = step.gcd(edges.weight(e));
    }
    Set<Row> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int v = 0; v < problem.rows().length && step.clamped() != 1; v++) {
      Row row = problem.rows()[v];
      if (seen.add(row)) {
        for (int k = row.lowest; k <= row.highest; k++) {
          step = row.at(k).isNone() ? step : step.gcd(row.best.minus(row.at(k)));
        }
      }
    }
    return step.max(Score.of(1));
  }
}
