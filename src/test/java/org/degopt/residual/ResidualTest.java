package org.degopt.residual;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.degopt.Degopt;
import org.degopt.Fixtures;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.InstanceFile;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.Source;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.verify.Obstacle;
import org.degopt.verify.PriceBound;
import org.degopt.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fixed edges, against a list of all subgraphs that knows nothing of the residual. */
class ResidualTest {
  /** An instance with fixed edges, and its solutions, found on the instance without them. */
  private record Sample(Instance free, Instance fixed, List<Subgraph> solutions) {
    static Sample of(int seed) {
      Instance free = RandomInstances.generate(seed, 10);
      Graph graph = free.host().graph();
      Random random = new Random(31L * seed);
      int all = 1 << graph.size();
      int half = random.nextInt(all);
      int fixed = half & random.nextInt(all);
      int required = fixed & random.nextInt(all);
      return new Sample(
          free,
          free.requiring(edges(graph, required)).forbidding(edges(graph, fixed ^ required)),
          IntStream.range(0, all)
              .filter(mask -> (mask & fixed) == required)
              .mapToObj(mask -> edges(graph, mask))
              .filter(subgraph -> Verifier.verify(free, subgraph).isValid())
              .toList());
    }

    static Subgraph edges(Graph graph, int mask) {
      return graph.subgraph(e -> (mask >> e & 1) == 1);
    }

    long score(Subgraph solution) {
      return Verifier.verify(free, solution).score().orElseThrow();
    }

    BigDecimal optimum() {
      return solutions.stream()
          .map(this::score)
          .max(Long::compare)
          .map(free.scale()::value)
          .orElse(null);
    }
  }

  @ParameterizedTest
  @CsvSource({"auto,600", "brute-force,300", "cpsat,80", "scip,80", "highs,80", "choco,80"})
  void everySolverFindsTheOptimum(String name, int instances) {
    List<Status> seen = new ArrayList<>();
    for (int seed = 0; seed < instances; seed++) {
      Sample sample = Sample.of(seed);
      Subgraph start =
          seed % 3 == 0 && !sample.solutions.isEmpty() ? sample.solutions.get(0) : null;
      Result result =
          Degopt.solve(
              sample.fixed,
              Degopt.solver(name),
              Fixtures.SETTINGS.withCertify(true).withStart(start));
      if (result.status() == Status.UNSUPPORTED) {
        continue;
      }
      assertThat(
              Arrays.asList(
                  result.status(),
                  result.value(),
                  result.isCertified()
                      || !name.equals("auto")
                      || !sample.free.rankings().isEmpty()))
          .as("seed %d: %s", seed, result.message())
          .containsExactly(
              sample.solutions.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL,
              sample.optimum(),
              true);
      if (sample.solutions.isEmpty()) {
        assertThat(Obstacle.of(sample.fixed, result).sentence()).doesNotContain("stub");
      } else {
        assertThat(sample.solutions).contains(result.subgraph());
      }
      if (sample.fixed.hasFixedEdges()) {
        seen.add(result.status());
      }
    }
    assertThat(seen).contains(Status.OPTIMAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed-form", "dp"})
  void aCompleteHostWithFixedEdgesIsNotTakenForComplete(String name) {
    InstanceBuilder round = Instance.on(Fixtures.host("K4")).f(d -> d);
    assertThat(Fixtures.solve(Degopt.solver(name), round.forbid("0", "1").build()).status())
        .isEqualTo(Status.UNSUPPORTED);
    Result onTheRest = Fixtures.solve(Degopt.solver(name), round.forbid("2", "3").build());
    assertThat(onTheRest.value()).isEqualByComparingTo("8");
  }

  @Test
  void solutionsCorrespondOneForOne() {
    int withStubs = 0;
    for (int seed = 0; seed < 400; seed++) {
      Sample sample = Sample.of(seed);
      Residual residual = Residual.of(sample.fixed);
      for (Subgraph solution : sample.solutions.stream().limit(8).toList()) {
        Subgraph lowered = residual.lower(solution);
        assertThat(Verifier.verify(residual.plain(), lowered).score())
            .hasValue(sample.score(solution));
        assertThat(residual.lift(lowered)).isEqualTo(solution);
      }
      withStubs += residual.plain().host().order() > sample.free.host().order() ? 1 : 0;
    }
    assertThat(withStubs).isPositive();
  }

  @Test
  void theVerifierAndPricesRespectFixedEdgesAlsoInAnInstanceFile() {
    for (int seed = 0; seed < 150; seed++) {
      Sample sample = Sample.of(seed);
      Instance read =
          new HostReader(Source.of(InstanceFile.of(sample.fixed).toString()), ReadOptions.DEFAULT)
              .only()
              .instance();
      Graph graph = read.host().graph();
      assertThat(
              IntStream.range(0, 1 << graph.size())
                  .mapToObj(mask -> Sample.edges(graph, mask))
                  .filter(subgraph -> Verifier.verify(read, subgraph).isValid())
                  .toList())
          .isEqualTo(sample.solutions);
      List<BigDecimal> prices =
          new Random(seed).ints(graph.order(), -3, 4).mapToObj(BigDecimal::valueOf).toList();
      BigDecimal bound = PriceBound.of(sample.fixed, new Certificate.Prices(prices));
      assertThat(sample.solutions)
          .allMatch(solution -> BigDecimal.valueOf(sample.score(solution)).compareTo(bound) <= 0);
    }
  }

  @Test
  void aSolverThatTakesAForbiddenEdgeIsCaught() {
    Instance instance = Instance.on(Fixtures.host("K3")).f(d -> d).forbid("0", "1").build();
    Solver careless =
        Fixtures.solver("careless", (given, search) -> Claim.feasible(Fixtures.edges(0, 1), 6));
    assertThat(Fixtures.solve(careless, instance).message()).endsWith("edge 0 -- 1 is forbidden");
  }

  @Test
  void aBuiltInSolverRespectsThemWhenItIsCalledDirectly() {
    Instance instance = Instance.on(Fixtures.host("K4")).f(d -> d).forbid("0", "1").build();
    assertThat(Degopt.solver("auto").solve(instance, Search.starting(Fixtures.SETTINGS)).bound())
        .isEqualTo(10);
  }
}
