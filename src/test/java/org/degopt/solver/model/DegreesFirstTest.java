package org.degopt.solver.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.problem.Result;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.dp.DynamicProgram;
import org.junit.jupiter.api.Test;

class DegreesFirstTest {
  private static final int SEEDS = Integer.getInteger("degopt.seeds", 1);
  private static final List<Solver> WHOLE =
      List.of(new CpSat(Formulation.STRONG), new Choco(Formulation.STRONG, false));

  /** Each back end with no whole model to fall back on. */
  private static List<Solver> shortcuts(Instance instance) {
    return List.of(
        shortcut(new CpSatDegreesFirst()),
        shortcut(new ChocoDegreesFirst(Losses.of(instance).orElseThrow())));
  }

  private static Solver shortcut(DegreesFirst backEnd) {
    return Fixtures.solver(
        backEnd.getClass().getSimpleName(),
        (instance, search) ->
            backEnd.settle(instance, search).orElse(Claim.unknown(Claim.NO_BOUND)));
  }

  /** K_m,n, or K_n if m is 0, with ties, common factors and forbidden degrees. */
  private static Instance instance(int m, int n, Random random) {
    DegreeFunction f = function(m == 0 ? n - 1 : n, random);
    DegreeFunction g = function(m, random);
    return m == 0
        ? Instance.of(Host.complete(n), v -> f)
        : Instance.of(Host.completeBipartite(m, n), v -> v < m ? f : g);
  }

  private static DegreeFunction function(int h, Random random) {
    int spread = random.nextBoolean() ? 3 : 100;
    int factor = 1 + random.nextInt(2);
    int gaps = random.nextInt(3);
    int kept = random.nextInt(h + 1);
    return DegreeFunction.tabulate(
        h,
        k ->
            k != kept && random.nextInt(3) < gaps
                ? DegreeFunction.FORBIDDEN
                : (long) factor * random.nextInt(spread) - 7);
  }

  private static List<Object> outcome(Result result) {
    return Arrays.asList(result.status(), result.value());
  }

  private static void assertAgree(
      List<Solver> solvers, Solver witness, Instance instance, int seed) {
    List<Object> expected = outcome(Fixtures.solve(witness, instance));
    for (Solver solver : solvers) {
      assertThat(outcome(Fixtures.solve(solver, instance)))
          .as("%s, seed %s", solver.name(), seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void smallHostsAgreeWithBruteForceUnderAnyEdgeCount() {
    for (int seed = 0; seed < 150 * SEEDS; seed++) {
      Random random = new Random(seed);
      Instance free =
          instance(seed % 5, seed % 5 == 0 ? 2 + seed / 5 % 5 : 1 + seed / 5 % 4, random);
      long[] counts = random.longs(1 + seed % 3, 0, free.host().size() + 2).toArray();
      assertAgree(WHOLE, new BruteForce(), free, seed);
      assertAgree(WHOLE, new BruteForce(), free.withEdgeCounts(IntegerSet.of(counts)), seed);
    }
  }

  @Test
  void narrowHostsNeedNoWholeModel() {
    for (int seed = 0; seed < 60 * SEEDS; seed++) {
      Random random = new Random(seed);
      Instance instance = instance(seed % 4, 5 + random.nextInt(20), random);
      assertAgree(shortcuts(instance), new DynamicProgram(), instance, seed);
    }
  }

  @Test
  void theShortcutReachesLargeHosts() {
    for (Instance instance :
        List.of(instance(0, 101, new Random(1)), instance(2, 500, new Random(2)))) {
      assertAgree(shortcuts(instance), new ClosedForm(), instance, 0);
    }
  }

  /** The best counts, four vertices of degree 0 and two of degree 5, belong to no graph. */
  @Test
  void degreesThatNoEdgesHaveAreLeftToTheWholeModel() {
    Instance instance =
        Instance.of(Host.complete(6), v -> DegreeFunction.of(9, 0, 0, 0, 0, 9))
            .withEdgeCounts(IntegerSet.of(5));
    assertThat(shortcuts(instance))
        .allMatch(solver -> Fixtures.solve(solver, instance).status() == Status.UNKNOWN);
    assertAgree(WHOLE, new BruteForce(), instance, 0);
  }

  @Test
  void whatTellsVerticesApartRulesOutTwins() {
    DegreeFunction f = DegreeFunction.of(0, 1, 0);
    Instance alike = Instance.of(Host.complete(3), v -> f);
    assertThat(Twins.of(alike)).isPresent();
    assertThat(
            List.of(
                alike.withWeights(e -> e),
                alike.withRankings(List.of(new Ranking(List.of(0), List.of(f)))),
                Instance.of(Host.complete(3), v -> v == 2 ? DegreeFunction.of(0, 2, 0) : f),
                Instance.of(
                    Host.completeBipartite(2, 2), v -> v == 0 ? DegreeFunction.of(0, 2, 0) : f),
                Instance.of(Fixtures.host("cycle:5"), v -> f)))
        .allMatch(instance -> Twins.of(instance).isEmpty());
  }
}
