package org.degopt.solver.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.degopt.Fixtures;
import org.degopt.cli.Cli;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;
import org.degopt.solver.Runner;
import org.degopt.solver.auto.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  private static final List<String> MODELS =
      List.of("cpsat", "highs", "scip", "choco", "choco-lcg");

  private static Result solve(String solver, Instance instance) {
    return Runner.run(Solvers.named(solver, Formulation.STRONG), instance, Settings.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void strongModelsProveWhatTheClosedFormsGive(int seed) {
    int[] table = new Random(seed).ints(64, -100, 100).toArray();
    Instance complete =
        Instance.on(Host.complete(31)).f(d -> d == 10 * seed + 3 ? 120 : table[d]).build();
    Instance twoByN =
        Instance.on(Host.completeBipartite(2, 60))
            .f(d -> table[d])
            .g(d -> table[61 + d] / 20)
            .build();
    for (Instance instance : List.of(complete, twoByN)) {
      for (String model : MODELS) {
        Result result = solve(model, instance);
        assertThat(List.<Object>of(result.status(), result.value()))
            .as(model)
            .containsExactly(Status.OPTIMAL, solve("closed-form", instance).value());
      }
    }
  }

  @Test
  void valuesBeyondABackEndAreDeclined() {
    Host host = Fixtures.host("named:petersen");
    Instance wide = Instance.on(host).f(d -> d == 1 ? 10_000_001 : d).build();
    assertThat(MODELS.stream().map(model -> solve(model, wide).status()))
        .containsExactly(
            Status.OPTIMAL,
            Status.UNSUPPORTED,
            Status.UNSUPPORTED,
            Status.UNSUPPORTED,
            Status.UNSUPPORTED);
    assertThat(
            solve("cpsat", Instance.on(host).f(d -> d == 1 ? (1L << 55) + 1 : d).build()).status())
        .isEqualTo(Status.UNSUPPORTED);
  }

  @Test
  void aCommonOffsetOrFactorCostsNoRange() {
    Instance instance =
        Instance.on(Fixtures.host("named:petersen"))
            .f(d -> 100_000_000_000_000_001L + (d == 1 ? 1L << 50 : 0))
            .build();
    assertThat(MODELS.stream().map(model -> solve(model, instance).value()))
        .containsOnly(BigDecimal.valueOf(1_000_000_000_000_000_010L + 10 * (1L << 50)));
  }

  @Test
  void hostsTooLargeToModelAreDeclinedBeforeAnythingIsBuilt() {
    Instance huge = Instance.on(Host.complete(100_000)).build();
    assertThat(MODELS.stream().map(model -> solve(model, huge).status()))
        .containsOnly(Status.UNSUPPORTED);
  }

  @Test
  void cpSatsRoundingErrorsDoNotLowerItsBound() {
    assertThat(
            Cli.run(
                    "solve",
                    "testdata/cpsat-rounding.json",
                    "--solver",
                    "cpsat",
                    "--threads",
                    "1",
                    "--json")
                .out())
        .contains("\"optimal\",\"value\":-23");
  }

  /** Unless its XOR rewrite is off, SCIP with this seed calls a subgraph of value -1 optimal. */
  @Test
  void scipsXorRewriteDoesNotLoseTheOptimum() {
    assertThat(
            Cli.line(
                    "solve testdata/scip-xor.json --solver scip --model plain"
                        + " --seed 31933432395085 --json")
                .out())
        .contains("\"optimal\",\"value\":0,");
  }
}
