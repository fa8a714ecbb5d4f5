package org.degopt.solver.closedform;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.polytope.Budget;
import org.degopt.polytope.Polytope;
import org.degopt.polytope.Space;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.verify.Verification;
import org.degopt.verify.Verifier;
import org.junit.jupiter.api.Test;

class ClosedFormTest {
  private final Random random = new Random(4);

  private DegreeFunction table(int top, double forbidden) {
    int spread = 1 + random.nextInt(40);
    return DegreeFunction.tabulate(
        top,
        d ->
            random.nextDouble() < forbidden
                ? DegreeFunction.FORBIDDEN
                : random.nextInt(2 * spread) - spread);
  }

  private static BigDecimal scan(Instance instance, Stream<Subgraph> graphs) {
    return graphs
        .map(graph -> Verifier.verify(instance, graph))
        .filter(Verification::isValid)
        .map(verified -> BigDecimal.valueOf(verified.score().orElseThrow()))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private static void assertOptimum(Instance instance, BigDecimal expected) {
    Result result = Fixtures.solve(new ClosedForm(), instance);
    assertThat(result.status())
        .as("%s", result)
        .isEqualTo(expected == null ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(result.value()).isEqualTo(expected);
  }

  @Test
  void completeHostsAgreeWithThePapersScan() {
    for (int round = 0; round < 1500; round++) {
      int n = 1 + random.nextInt(15);
      DegreeFunction f = table(n - 1, round % 3 * 0.35);
      Instance instance = Instance.of(Host.complete(n), v -> f);
      assertOptimum(instance, scan(instance, AlmostRegular.extremal(n).map(AlmostRegular::graph)));
    }
  }

  @Test
  void runningMaximaAgreeWithThePapersScanAndWithAllBiEnumerators() {
    for (int round = 0; round < 4000; round++) {
      int n = 2 + random.nextInt(12);
      DegreeFunction f = table(n, round % 3 * 0.35);
      DegreeFunction g = table(2, round % 2 * 0.3);
      Instance instance = Instance.of(Host.completeBipartite(2, n), v -> v < 2 ? f : g);
      BigDecimal best = scan(instance, TwoStars.extremal(n).map(TwoStars::graph));
      assertOptimum(instance, best);
      assertOptimum(Instance.of(Host.completeBipartite(n, 2), v -> v < n ? g : f), best);
      List<Subgraph> all = new ArrayList<>();
      for (int i = 0; i <= n; i++) {
        for (int j = i; j <= n; j++) {
          for (int k = Math.max(0, i + j - n); k <= i; k++) {
            all.add(new TwoStars(n, i, j, k).graph());
          }
        }
      }
      assertThat(scan(instance, all.stream())).isEqualTo(best);
    }
  }

  @Test
  void starsAgreeWithBruteForce() {
    for (int round = 0; round < 500; round++) {
      int n = 1 + random.nextInt(7);
      DegreeFunction f = table(n, round % 2 * 0.4);
      DegreeFunction g = table(1, round % 3 * 0.2);
      Instance instance = Instance.of(Host.completeBipartite(n, 1), v -> v < n ? g : f);
      assertOptimum(instance, Fixtures.solve(new BruteForce(), instance).value());
    }
  }

  @Test
  void theGraphsHaveTheEnumeratorsThatTheyClaim() {
    for (int n = 1; n <= 12; n++) {
      AlmostRegular.extremal(n)
          .forEach(
              graph -> {
                int[] e = new int[graph.n()];
                Arrays.stream(graph.graph().degrees(graph.n())).forEach(d -> e[d]++);
                assertThat(graph.enumerator()).isEqualTo(e);
              });
      TwoStars.extremal(n)
          .forEach(
              graph -> {
                int[] b = new int[graph.n() + 4];
                int[] degrees = graph.graph().degrees(graph.n() + 2);
                IntStream.range(0, degrees.length)
                    .forEach(v -> b[degrees[v] + (v < 2 ? 0 : graph.n() + 1)]++);
                assertThat(graph.enumerator()).isEqualTo(b);
              });
    }
  }

  @Test
  void appliesExactlyToOneFunctionPerSide() {
    Instance plain = Instance.on(Host.complete(5)).f(d -> d).build();
    assertThat(
            List.of(
                plain,
                plain.withEdgeCounts(IntegerSet.range(0, 10)),
                Instance.on(Fixtures.host("cycle:4")).build()))
        .allMatch(ClosedForm::applies);
    assertThat(
            List.of(
                plain.withWeights(e -> e),
                plain.withEdgeCounts(IntegerSet.of(3)),
                Instance.on(Host.complete(5)).allowAt("0", IntegerSet.of(1)).build(),
                Instance.on(Host.complete(5)).rankedF((d, r) -> BigDecimal.ONE).build(),
                Instance.on(Host.completeBipartite(2, 4)).allowAt("L1", IntegerSet.of(1)).build(),
                Instance.on(Host.completeBipartite(2, 4)).allowAt("R4", IntegerSet.of(1)).build(),
                Instance.on(Host.completeBipartite(3, 3)).build(),
                Instance.on(Fixtures.host("path:4")).build()))
        .noneMatch(ClosedForm::applies);
  }

  @Test
  void halfATrillionEdgesAreVerifiedWithoutBeingListed() {
    Result result =
        Fixtures.solve(
            new ClosedForm(),
            Instance.on(Host.complete(1_000_001)).f(d -> -Math.abs(d - 999_999L)).build());
    assertThat(result.value()).isEqualByComparingTo("-1");
    assertThat(result.subgraph().size()).isGreaterThan(499_999_000_000L);
  }

  @Test
  void everyVertexWithUnequalDegreesIsFoundWhereItAloneIsBest() {
    for (int n = 1; n <= 12; n++) {
      TwoStars.extremal(n)
          .filter(vertex -> vertex.i() < vertex.j())
          .forEach(
              vertex -> {
                DegreeFunction f =
                    DegreeFunction.tabulate(
                        vertex.n(),
                        d ->
                            d == vertex.i()
                                ? 0
                                : d == vertex.j()
                                    ? vertex.i() + d - vertex.n()
                                    : DegreeFunction.FORBIDDEN);
                assertThat(TwoStars.best(vertex.n(), f, DegreeFunction.of(0, 1, 0)))
                    .contains(vertex);
              });
    }
  }

  @Test
  void theStatedCountsAreThoseOfTheLists() {
    for (int n = 2; n <= 12; n++) {
      assertThat(AlmostRegular.count(n)).isEqualTo(AlmostRegular.extremal(n).count());
      assertThat(TwoStars.count(n)).isEqualTo(TwoStars.extremal(n).count());
      assertThat(TwoStars.countAll(n))
          .isEqualTo(
              Polytope.of(
                      Space.ofEnumerators(Host.completeBipartite(2, n)),
                      new Budget(Settings.DEFAULT))
                  .points()
                  .size());
    }
    assertThat(new Star(3, 1).enumerator()).containsExactly(0, 1, 0, 0, 2, 1);
    assertThat(
            List.of(
                new AlmostRegular(7, 4, 4), new AlmostRegular(7, 3, 4), new TwoStars(6, 2, 5, 1)))
        .hasToString("[G_7(4), G_7(3,4), G_6(2,5,1)]");
  }

  @Test
  void theHostWithNoVerticesHasTheValueZero() {
    Result result = Fixtures.solve(new ClosedForm(), Instance.on(Host.complete(0)).build());
    assertThat(result.solver() + " " + result.status() + " " + result.value())
        .isEqualTo("closed-form optimal 0");
  }
}
