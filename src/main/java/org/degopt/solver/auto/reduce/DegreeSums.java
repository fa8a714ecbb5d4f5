package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.model.Formulation;

/**
 * Forgets which edges there are, and keeps only that the degrees sum to twice their number, or to
 * their number on each side. That leaves a {@link Knapsack}, whose optimum is a bound. A dense host
 * has a subgraph for nearly any degrees that are not too uneven, so the best degrees are then
 * sought in the host, and often meet the bound.
 */
public final class DegreeSums implements Technique {
  private static final double STEPS_PER_EFFORT = 2e8;
  private static final double MAX_CELLS = 2e7;

  private final Incumbent best;
  private final Instance instance;
  private final Host host;
  private final Function<Incumbent, Technique> plan;

  /** The vertices of each side, and what one edge adds to the sum of their degrees. */
  private final List<int[]> sides;

  private final int ends;

  /** Takes an instance that permits some count, and a plan for concave functions. */
  public DegreeSums(Incumbent best, Function<Incumbent, Technique> plan) {
    this.best = best;
    this.plan = plan;
    instance = best.instance();
    host = instance.host();
    sides =
        (host.hasSides() ? Stream.of(true, false) : Stream.of(true))
            .map(
                left ->
                    IntStream.range(0, host.order()).filter(v -> host.isLeft(v) == left).toArray())
            .toList();
    ends = 2 / sides.size();
  }

  /** Returns whether a host is so dense that the best degrees are likely to be found in it. */
  public static boolean isDense(Host host) {
    return 10 * host.size() > (long) host.order() * host.order();
  }

  @Override
  public boolean advance(long effort, Search search) {
    int top = (int) instance.edgeCounts().floor(host.size()).orElseThrow();
    double sums = (double) ends * top + 1;
    boolean fits = sums * Math.max(host.order(), host.maxDegree()) <= MAX_CELLS;
    if (fits
        && sums * (double) (2 * host.size() + Formulation.rankedPairs(instance))
            <= STEPS_PER_EFFORT * Math.max(1, effort)) {
      solve(top, search);
      return false;
    }
    if (effort == 0 && isDense(host)) {
      guess(search);
    }
    return fits;
  }

  private void solve(int top, Search search) {
    List<Knapsack> tables = tables(top, ends * top);
    long[] loss = weightLosses(top);
    for (Knapsack table : tables) {
      addTo(loss, table::loss);
    }
    for (Ranking ranking : instance.rankings()) {
      int[] ranked = ranking.vertices().stream().mapToInt(v -> v).toArray();
      if (sides.stream().anyMatch(side -> Arrays.equals(side, ranked))) {
        long[] bySum = Knapsack.losses(ranking, ends * top);
        addTo(loss, sum -> bySum[sum]);
      }
    }
    IntStream.rangeClosed(0, top)
        .filter(count -> instance.edgeCounts().contains(count) && loss[count] < Scoring.INFEASIBLE)
        .boxed()
        .min(
            Comparator.<Integer>comparingLong(count -> loss[count])
                .thenComparingLong(count -> Math.abs(2L * count - host.size())))
        .ifPresentOrElse(
            count -> {
              best.bound(instance.ceiling() - loss[count], Method.DEGREE_SUMS);
              realize(tables, count, search);
            },
            () -> best.declareInfeasible(Method.DEGREE_SUMS));
  }

  /**
   * Looks only at degrees near the mean, for the count that the relaxations suggest. That bounds
   * nothing.
   */
  private void guess(Search search) {
    int suggested = Scoring.count(best.start());
    IntegerSet counts = instance.edgeCounts();
    int count =
        (int) counts.floor(suggested).orElseGet(() -> counts.ceiling(suggested).orElseThrow());
    int slack = (int) Math.min(host.maxDegree(), Math.sqrt(STEPS_PER_EFFORT / host.order()) / 2);
    List<Knapsack> tables = tables(count, slack);
    if (tables.stream().allMatch(table -> table.loss(ends * count) < Scoring.INFEASIBLE)) {
      realize(tables, count, search);
    }
  }

  private List<Knapsack> tables(int count, int slack) {
    return sides.stream().map(side -> new Knapsack(instance, side, ends * count, slack)).toList();
  }

  private void addTo(long[] byCount, IntToLongFunction bySum) {
    Arrays.setAll(
        byCount,
        count -> Math.min(Scoring.INFEASIBLE, byCount[count] + bySum.applyAsLong(ends * count)));
  }

  /** Returns for each count the loss of the heaviest so many edges. */
  private long[] weightLosses(int top) {
    long[] ascending =
        IntStream.range(0, host.graph().size()).mapToLong(instance::weight).sorted().toArray();
    long[] loss = new long[top + 1];
    loss[0] = Arrays.stream(ascending).filter(weight -> weight > 0).sum();
    for (int count = 1; count <= top; count++) {
      loss[count] = loss[count - 1] - ascending[ascending.length - count];
    }
    return loss;
  }

  private void realize(List<Knapsack> tables, int count, Search search) {
    int[] degree = new int[host.order()];
    tables.forEach(table -> table.traceBack(ends * count, degree));
    Incumbent nearest =
        new Incumbent(
            Instance.of(
                host, v -> DegreeFunction.tabulate(host.degree(v), k -> -Math.abs(k - degree[v]))),
            false);
    plan.apply(nearest).advance(0, search);
    boolean[] chosen = nearest.solution();
    if (chosen != null) {
      best.offer(chosen, Method.DEGREE_SUMS);
    }
  }
}
