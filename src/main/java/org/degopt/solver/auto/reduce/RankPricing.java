package org.degopt.solver.auto.reduce;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;

/**
 * Replaces each ranking by a price for each degree, which its vertices earn on top of their own
 * functions. What the ranking can score beyond those prices is at most the best over all ascending
 * sequences, and that is added to the bound.
 *
 * <p>A ranking is a sum, over the degrees k, of a function of how many vertices reach k. Each of
 * those is priced by its tangent at the best solution.
 */
public final class RankPricing implements Technique {
  private static final double MAX_RANGE = 0x1p55;

  private final Incumbent best;
  private final Instance instance;
  private final Function<Incumbent, Technique> plan;
  private List<DegreeFunction> prices;
  private Surrogate priced;

  /** Takes a plan for instances with no rankings. */
  public RankPricing(Incumbent best, Function<Incumbent, Technique> plan) {
    this.best = best;
    this.plan = plan;
    instance = best.instance();
    prices =
        instance.rankings().stream()
            .map(ranking -> DegreeFunction.tabulate(ranking.maxDegree(), k -> 0))
            .toList();
    priced = priced(prices);
  }

  @Override
  public boolean advance(long effort, Search search) {
    if (effort > 0) {
      boolean[] known = best.solution();
      int[] degree = Scoring.degrees(instance.host().graph(), known == null ? best.start() : known);
      List<DegreeFunction> next =
          instance.rankings().stream().map(ranking -> tangents(ranking, degree)).toList();
      double spread =
          next.stream().mapToDouble(price -> (double) price.max() - (double) price.min()).sum();
      if (!next.equals(prices) && (double) instance.range() + spread * degree.length < MAX_RANGE) {
        prices = next;
        priced = priced(next);
      }
    }
    priced.advance(effort / 2, search);
    return true;
  }

  private static DegreeFunction tangents(Ranking ranking, int[] degree) {
    List<DegreeFunction> positions = ranking.functions();
    int[] having = new int[ranking.maxDegree() + 1];
    ranking.vertices().forEach(v -> having[degree[v]]++);
    long[] price = new long[having.length];
    double[] gain = new double[positions.size() + 1];
    double sum = 0;
    for (int k = 1, reaching = positions.size(); k < price.length; k++) {
      for (int top = 1; top < gain.length; top++) {
        DegreeFunction f = positions.get(positions.size() - top);
        gain[top] = gain[top - 1] + (double) (f.at(k) - f.at(k - 1));
      }
      reaching -= having[k - 1];
      sum += Tangent.slope(gain, reaching);
      price[k] = Math.round(sum);
    }
    return DegreeFunction.of(price);
  }

  private Surrogate priced(List<DegreeFunction> byRanking) {
    DegreeFunction[] functions = new DegreeFunction[instance.host().order()];
    long beyond = 0;
    for (int v = 0; v < functions.length; v++) {
      functions[v] = Rescoring.of(instance.function(v), (f, k) -> f.at(k) - f.max());
      beyond += instance.function(v).max();
    }
    for (int i = 0; i < byRanking.size(); i++) {
      Ranking ranking = instance.rankings().get(i);
      DegreeFunction price = byRanking.get(i);
      ranking
          .vertices()
          .forEach(v -> functions[v] = Rescoring.of(functions[v], (f, k) -> f.at(k) + price.at(k)));
      beyond += mostBeyond(ranking, price);
    }
    long offset = beyond;
    Instance unranked =
        Instance.of(instance.host(), v -> functions[v])
            .withWeights(instance::weight)
            .withEdgeCounts(instance.edgeCounts());
    return new Surrogate(best, unranked, bound -> bound + offset, plan);
  }

  /** The r-th least degree lies between the r-th least of the lowest and of the highest allowed. */
  private long mostBeyond(Ranking ranking, DegreeFunction price) {
    int[] lowest = ascending(ranking, DegreeFunction::lowest);
    int[] highest = ascending(ranking, DegreeFunction::highest);
    // The best sum over the positions so far, if the last has at most this degree.
    long[] upTo = new long[ranking.maxDegree() + 1];
    for (int r = 0; r < lowest.length; r++) {
      DegreeFunction f = ranking.functions().get(r);
      long most = Long.MIN_VALUE;
      for (int k = lowest[r]; k < upTo.length; k++) {
        most = k > highest[r] ? most : Math.max(most, upTo[k] + f.at(k) - price.at(k));
        upTo[k] = most;
      }
    }
    return upTo[ranking.maxDegree()];
  }

  private int[] ascending(Ranking ranking, ToIntFunction<DegreeFunction> limit) {
    return ranking.vertices().stream().map(instance::function).mapToInt(limit).sorted().toArray();
  }
}
