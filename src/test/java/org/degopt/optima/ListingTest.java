package org.degopt.optima;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.degopt.Fixtures;
import org.degopt.formats.host.InstanceFile;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Optima;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.solver.auto.Auto;
import org.degopt.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest {
  private static final int INSTANCES = 400 * Integer.getInteger("degopt.seeds", 1);

  /** With little patience for backtracking, the solver decides even on these small hosts. */
  @ParameterizedTest
  @ValueSource(ints = {1, 30, Backtracking.PATIENCE})
  void agreesWithBruteForce(int patience) {
    int several = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Random random = new Random(seed);
      Instance instance = withSomeEdgesFixed(RandomInstances.generate(seed, 10), random);
      long slack = seed % 5 == 0 ? random.nextInt(4) * instance.step() : 0;
      List<Subgraph> expected = ties(instance, slack);
      // One too few, just enough, or one to spare.
      int limit = Math.max(1, Math.min(100, expected.size()) + random.nextInt(3) - 1);
      Optima optima =
          Listing.of(instance, new Auto(), limit, slack, Fixtures.SETTINGS, patience).optima();
      String where = "seed " + seed + ": " + InstanceFile.of(instance);
      assertThat(optima.subgraphs())
          .as(where)
          .doesNotHaveDuplicates()
          .hasSize(Math.min(limit, expected.size()))
          .allMatch(expected::contains);
      assertThat(optima.isComplete()).as(where).isEqualTo(expected.size() <= limit);
      assertThat(optima.hasMore()).as(where).isEqualTo(expected.size() > limit);
      several += expected.size() > 1 ? 1 : 0;
    }
    assertThat(several).isGreaterThan(INSTANCES / 10);
  }

  @Test
  void aUniqueOptimumTakesOneMoreSolve() {
    Random random = new Random(1);
    Instance instance = matchings("grid:20,20").withWeights(e -> random.nextInt(1_000_000));
    AtomicInteger solves = new AtomicInteger();
    Solver counting =
        Fixtures.solver(
            "counting",
            (part, search) -> {
              solves.incrementAndGet();
              return new Auto().solve(part, search);
            });
    Optima optima = Listing.of(instance, counting, 1000, 0, Fixtures.SETTINGS).optima();
    assertThat(optima.subgraphs()).hasSize(1);
    assertThat(optima.isComplete()).isTrue();
    assertThat(solves).hasValue(2);
  }

  @Test
  void aListIsNotCompleteIfItWasCutShort() {
    Instance instance = matchings("grid:4,4");
    Solver first = firstThen(Claim.infeasible());
    Settings cancelled = Fixtures.SETTINGS.cancelWhen(() -> true);
    Optima optima = Listing.of(instance, first, 1000, 0, cancelled).optima();
    assertThat(List.of(optima.isComplete(), optima.hasMore())).containsOnly(false);
    assertThat(optima.stop()).isEqualTo(Stop.CANCELLED);

    Settings brief = Fixtures.SETTINGS.withTimeLimit(Duration.ofNanos(1));
    optima = Listing.of(instance, firstThen(Claim.infeasible()), 1000, 0, brief).optima();
    assertThat(optima.isComplete()).isFalse();
    assertThat(optima.stop()).isEqualTo(Stop.TIME_LIMIT);
  }

  @Test
  void aSolverThatCannotTellOrLiesCompletesNothing() {
    Instance instance = matchings("grid:4,4");
    Listing silent =
        Listing.of(instance, firstThen(Claim.unknown(Claim.NO_BOUND)), 99, 0, Fixtures.SETTINGS, 1);
    assertThat(silent.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(List.of(silent.optima().isComplete(), silent.optima().hasMore()))
        .containsOnly(false);

    Listing lying =
        Listing.of(instance, firstThen(Claim.infeasible()), 99, 0, Fixtures.SETTINGS, 1);
    assertThat(lying.result().isInvalid()).isTrue();
    assertThat(lying.optima().isComplete()).isFalse();
  }

  @Test
  void aBetterSubgraphRefutesTheOptimum() {
    Instance instance = Instance.on(Fixtures.host("path:3")).f(d -> d).build();
    Solver lazy = Fixtures.solver("lazy", (part, search) -> Claim.optimal(Fixtures.edges(), 0));
    Listing listing = Listing.of(instance, lazy, 9, 0, Fixtures.SETTINGS);
    assertThat(listing.result().message()).contains("claimed the optimum 0");
    assertThat(listing.optima().subgraphs()).isEmpty();
  }

  /** Returns a solver that answers its first question whatever the limits, and no other. */
  private static Solver firstThen(Claim later) {
    AtomicInteger solves = new AtomicInteger();
    return Fixtures.solver(
        "tiring",
        (part, search) ->
            solves.incrementAndGet() == 1
                ? new Auto().solve(part, Search.starting(Fixtures.SETTINGS))
                : later);
  }

  private static Instance matchings(String name) {
    Host host = Fixtures.host(name);
    return Instance.of(
        host,
        v -> DegreeFunction.tabulate(host.degree(v), d -> d == 1 ? 0 : DegreeFunction.FORBIDDEN));
  }

  private static Instance withSomeEdgesFixed(Instance instance, Random random) {
    Graph graph = instance.host().graph();
    int[] fate = random.ints(graph.size(), 0, random.nextInt(3) == 0 ? 8 : 1).toArray();
    return instance
        .requiring(graph.subgraph(e -> fate[e] == 1 && !instance.isForbidden(e)))
        .forbidding(graph.subgraph(e -> fate[e] == 2 && !instance.isRequired(e)));
  }

  private static List<Subgraph> ties(Instance instance, long slack) {
    Graph graph = instance.host().graph();
    TreeMap<Long, List<Subgraph>> byScore = new TreeMap<>();
    for (int mask = 0; mask < 1 << graph.size(); mask++) {
      int chosen = mask;
      Subgraph subgraph = graph.subgraph(e -> (chosen >> e & 1) != 0);
      Verifier.verify(instance, subgraph)
          .score()
          .ifPresent(
              score -> byScore.computeIfAbsent(score, key -> new ArrayList<>()).add(subgraph));
    }
    return byScore.isEmpty()
        ? List.of()
        : byScore.tailMap(byScore.lastKey() - slack).values().stream()
            .flatMap(List::stream)
            .toList();
  }
}
