package org.degopt.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.degopt.Fixtures.edges;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Scale;
import org.degopt.solver.BruteForce;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private final Instance path = Instance.on(Fixtures.host("path:4")).f(d -> 10L * d + 1).build();

  @Test
  void scoresEveryVertexAndChosenWeight() {
    assertThat(Verifier.verify(path, edges()).score()).hasValue(4);
    assertThat(Verifier.verify(path.withWeights(e -> 100L << e), edges(0, 1, 3, 2)).score())
        .hasValue(544);
  }

  @Test
  void namesEachKindOfFault() {
    assertThat(Verifier.verify(path, edges(0, 1, 1, 0)).problems())
        .containsExactly("edge 0 -- 1 is listed twice");
    assertThat(Verifier.verify(path, edges(0, 1, 0, 2)).problems())
        .containsExactly("edge 0 -- 2 is not in the host");
    assertThat(Verifier.verify(path, edges(1, 1)).problems())
        .containsExactly("edge 1 -- 1 is not in the host");
    assertThat(Verifier.verify(path, edges(3, 4)).problems())
        .containsExactly("the host has no vertex number 4");
    assertThat(Verifier.verify(path.withEdgeCounts(IntegerSet.of(2)), edges(0, 1)).problems())
        .containsExactly("there are 1 edges, but the permitted numbers are 2");
    Instance perfect = Instance.on(path.host()).allow(IntegerSet.of(1)).build();
    Verification half = Verifier.verify(perfect, edges(0, 1));
    assertThat(half.problems())
        .containsExactly(
            "vertex 2 has degree 0, which is not allowed",
            "vertex 3 has degree 0, which is not allowed");
    assertThat(half.score()).isEmpty();
  }

  @Test
  void findsOverlappingRunsInAnImplicitHost() {
    Instance complete = Instance.on(Host.complete(100_000)).build();
    assertThat(
            Verifier.verify(
                    complete, Subgraph.builder().addRun(0, 1, 99_999).addRun(0, 5, 6).build())
                .problems())
        .containsExactly("edge 0 -- 5 is listed twice");
  }

  @Test
  void cutsALongListOfProblemsShort() {
    Instance perfect = Instance.on(Host.complete(30)).allow(IntegerSet.of(1)).build();
    assertThat(Verifier.verify(perfect, edges()).problems()).hasSize(21).endsWith("and 10 more");
  }

  @Test
  void anyPricesBoundTheOptimum() {
    Random random = new Random(3);
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = RandomInstances.generate(seed, 8).withScale(Scale.IDENTITY);
      BigDecimal optimum = Fixtures.solve(new BruteForce(), instance).value();
      List<BigDecimal> prices =
          Stream.generate(() -> BigDecimal.valueOf(random.nextInt(41) - 20, 1))
              .limit(instance.host().order())
              .toList();
      if (optimum != null) {
        assertThat(PriceBound.of(instance, new Certificate.Prices(prices)))
            .isGreaterThanOrEqualTo(optimum);
      }
    }
  }

  @Test
  void pricesProveAMatchingOfAStar() {
    Instance star =
        Instance.on(Host.completeBipartite(1, 3)).f(d -> d).allow(IntegerSet.range(0, 1)).build();
    Certificate.Prices prices =
        new Certificate.Prices(Stream.of(-1, 1, 1, 1).map(BigDecimal::valueOf).toList());
    assertThat(Audit.of(star, edges(0, 1), null, null, prices, List.of()).isProvenOptimal())
        .isTrue();
    assertThat(Audit.of(star, edges(0, 1), null, null, null, List.of()).isProvenOptimal())
        .isFalse();
    assertThat(Audit.of(star, edges(), null, null, prices, List.of()).isProvenOptimal()).isFalse();
  }

  @Test
  void holdsAFilesClaimsAgainstItsEdges() {
    BigDecimal value = BigDecimal.valueOf(64);
    Subgraph all = edges(0, 1, 1, 2, 2, 3);
    assertThat(Audit.of(path, all, value, value, null, List.of()).isProvenOptimal()).isTrue();
    Audit overstated = Audit.of(path, all, BigDecimal.valueOf(65), null, null, List.of());
    assertThat(overstated.problems())
        .containsExactly("the file claims the value 65, but its edges give 64");
    assertThat(overstated.isProvenOptimal()).isFalse();
    assertThat(Audit.of(path, all, null, BigDecimal.valueOf(63), null, List.of()).problems())
        .containsExactly("the file claims the bound 63, but its edges give 64");
    assertThat(Audit.of(path, all, null, null, null, List.of("unknown name")).isValid()).isFalse();
  }

  @Test
  void ranksTheDegreesInAscendingOrder() {
    Instance digits =
        Instance.on(path.host())
            .rankedF((d, r) -> BigDecimal.valueOf(d).scaleByPowerOfTen(4 - r))
            .build();
    assertThat(Verifier.verify(digits, edges(0, 1, 1, 2)).score()).hasValue(112);
  }
}
