package org.degopt.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.degopt.Fixtures;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.Runner;
import org.degopt.solver.auto.improve.Annealing;
import org.degopt.solver.auto.reduce.Coarsening;
import org.degopt.solver.auto.reduce.DegreeSums;
import org.degopt.solver.auto.reduce.EdgePricing;
import org.degopt.solver.auto.reduce.RankPricing;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;
import org.junit.jupiter.api.Test;

/**
 * Edge counts, rankings and wide scores inside the plan, each technique alone against brute force.
 */
class CountsAndRanksTest {
  private static final Search SEARCH = Search.starting(Fixtures.SETTINGS);

  /** A plan that is right by construction, for the simpler instances of a reduction. */
  private static Technique exhaustive(Incumbent best) {
    return (effort, search) -> {
      best.accept(new BruteForce().solve(best.instance(), search), Method.ELIMINATION);
      return false;
    };
  }

  private static Instance instance(int seed, boolean counted, boolean ranked) {
    Random random = new Random(seed);
    Host host =
        Fixtures.host(
            (seed % 3 == 0 ? "bipartite:3,4," : "random:6,")
                + (5 + random.nextInt(7))
                + ","
                + seed);
    Instance instance =
        Instance.of(
                host,
                v ->
                    DegreeFunction.tabulate(
                        host.degree(v),
                        k ->
                            k > 0 && random.nextInt(6) == 0
                                ? DegreeFunction.FORBIDDEN
                                : random.nextInt(19) - 9))
            .withWeights(e -> seed % 2L * (random.nextInt(9) - 4));
    if (counted) {
      int low = random.nextInt(8);
      instance =
          instance.withEdgeCounts(
              List.of(
                      IntegerSet.of(low),
                      IntegerSet.range(low, low + 2),
                      IntegerSet.of(low / 2, low + 4),
                      IntegerSet.ODD)
                  .get(random.nextInt(4)));
    }
    List<Ranking> rankings = new ArrayList<>();
    for (boolean left : List.of(true, false)) {
      List<Integer> side =
          IntStream.range(0, host.order()).filter(v -> host.isLeft(v) == left).boxed().toList();
      if (ranked && !side.isEmpty()) {
        rankings.add(
            new Ranking(
                side,
                side.stream()
                    .map(v -> DegreeFunction.tabulate(host.maxDegree(), k -> random.nextInt(7)))
                    .toList()));
      }
    }
    return instance.withRankings(rankings);
  }

  /**
   * Runs a technique on random instances, holds it to the optimum, and returns how it fared on each
   * that has one.
   */
  private static List<Gaps> gaps(
      IntFunction<Instance> instances, Function<Incumbent, Technique> maker) {
    List<Gaps> gaps = new ArrayList<>();
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = instances.apply(seed);
      Claim truth = new BruteForce().solve(instance, SEARCH);
      if (instance.edgeCounts().floor(instance.host().size()).isEmpty()) {
        continue;
      }
      Incumbent best = new Incumbent(instance, false);
      Technique technique = Scheduler.inTurn(best, maker.apply(best));
      LongStream.of(0, 1).forEach(effort -> technique.advance(effort, SEARCH));
      if (truth.status() == Status.INFEASIBLE) {
        assertThat(best.solution()).as("seed %d", seed).isNull();
      } else {
        assertThat(best.isInfeasible()).as("seed %d", seed).isFalse();
        assertThat(truth.bound()).as("seed %d", seed).isBetween(best.score(), best.bound());
        gaps.add(
            new Gaps(
                best.score() == truth.bound(),
                best.bound() - truth.bound(),
                instance.ceiling() - truth.bound()));
      }
    }
    return gaps;
  }

  private record Gaps(boolean found, long ofBound, long ofCeiling) {}

  private static double shareOfGapLeft(List<Gaps> gaps) {
    return (double) gaps.stream().mapToLong(Gaps::ofBound).sum()
        / gaps.stream().mapToLong(Gaps::ofCeiling).sum();
  }

  @Test
  void annealingFindsSmallOptima() {
    List<Gaps> gaps =
        gaps(seed -> instance(seed, seed % 5 > 0, seed % 7 > 2), best -> new Annealing(best, 1));
    assertThat(gaps.stream().filter(Gaps::found).count()).isGreaterThan(gaps.size() * 95L / 100);
  }

  @Test
  void aPriceOnEdgesClosesMostOfTheGap() {
    assertThat(
            shareOfGapLeft(
                gaps(
                    seed -> instance(seed, true, false),
                    best ->
                        Scheduler.inTurn(
                            best,
                            new Annealing(best, 1),
                            new EdgePricing(best, 0, CountsAndRanksTest::exhaustive)))))
        .isLessThan(0.25);
  }

  @Test
  void pricesOnDegreesCloseMostOfTheGap() {
    assertThat(
            shareOfGapLeft(
                gaps(
                    seed -> instance(seed, seed % 5 == 0, true),
                    best -> new RankPricing(best, CountsAndRanksTest::exhaustive))))
        .isLessThan(0.5);
  }

  @Test
  void degreeSumsBoundTheOptimum() {
    assertThat(
            shareOfGapLeft(
                gaps(
                    seed -> instance(seed, seed % 5 > 0, seed % 7 > 3),
                    best -> new DegreeSums(best, CountsAndRanksTest::exhaustive))))
        .isLessThan(0.8);
  }

  @Test
  void thePlanAgreesWithBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      Instance instance =
          seed % 2 == 0
              ? instance(seed / 2, seed % 5 > 0, seed % 7 > 2)
              : RandomInstances.generate(seed, 14);
      Result truth = Fixtures.solve(new BruteForce(), instance);
      Result result =
          Runner.run(
              Fixtures.solver(
                  "plan", (given, search) -> Plan.solve(new Incumbent(given, false), search)),
              instance,
              Settings.DEFAULT.withThreads(1 + seed / 2 % 2));
      if (result.status() == Status.FEASIBLE && Coarsening.isNeeded(instance)) {
        assertThat(truth.value())
            .as("seed %d", seed)
            .isBetween(result.value().min(result.bound()), result.value().max(result.bound()));
      } else {
        assertThat(result.status())
            .as("seed %d: %s", seed, result.message())
            .isEqualTo(truth.status());
        assertThat(result.value()).as("seed %d", seed).isEqualTo(truth.value());
      }
    }
  }

  @Test
  void mixingTheSolutionsAtTwoPricesMeetsTheCount() {
    // Among 30 stars of 2 to 6 edges, no price picks 47 edges, but some whole stars have 47.
    GraphBuilder stars = new GraphBuilder();
    IntStream.range(0, 30)
        .forEach(
            s ->
                IntStream.rangeClosed(1, 2 + s % 5)
                    .forEach(leaf -> stars.add(7 * s, 7 * s + leaf)));
    Host host = Host.of(stars.build(210));
    Incumbent best =
        new Incumbent(
            Instance.of(
                    host,
                    v ->
                        DegreeFunction.tabulate(
                            host.degree(v),
                            k -> k == 0 || k == host.degree(v) ? k : DegreeFunction.FORBIDDEN))
                .withEdgeCounts(IntegerSet.of(47)),
            false);
    Function<Incumbent, Technique> plan =
        priced ->
            (effort, search) -> {
              priced.accept(
                  Plan.solve(new Incumbent(priced.instance(), false), search), Method.PRESOLVE);
              return false;
            };
    new EdgePricing(best, -5, plan).advance(1, SEARCH);
    assertThat(best.score()).isEqualTo(2 * 47).isEqualTo(best.bound());
  }

  @Test
  void degreeSumsSettleADenseHostWithACount() {
    Instance instance =
        Instance.on(Fixtures.host("random:70,2000,1"))
            .f(d -> (7L * d * d + 3L * d) % 23)
            .build()
            .withEdgeCounts(IntegerSet.of(901));
    Result result = Fixtures.solve(new Auto(), instance);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.methods()).contains("degree-sums").doesNotContain("cpsat");
  }

  @Test
  void theFirstSolutionNeedsNoModelAndNoDynamicProgram() {
    for (String host : List.of("K90", "powerlaw:800,3,1")) {
      for (long factor : List.of(1L, 200_000_000_000_003L)) {
        Instance instance =
            Instance.on(Fixtures.host(host))
                .f(d -> (7L * d * d + 3L * d) % 23 * factor + d)
                .build()
                .withEdgeCounts(IntegerSet.of(1001));
        AtomicBoolean found = new AtomicBoolean();
        Result result =
            Runner.run(
                new Auto(),
                instance,
                Fixtures.SETTINGS
                    .cancelWhen(found::get)
                    .observedBy(progress -> found.compareAndSet(false, progress.value() != null)));
        assertThat(result.subgraph().size()).isEqualTo(1001);
        assertThat(result.methods()).doesNotContain("cpsat", "scip", "dp");
      }
    }
  }
}
