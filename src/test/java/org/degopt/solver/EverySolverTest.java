package org.degopt.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.formats.host.InstanceFile;
import org.degopt.formats.host.Structure;
import org.degopt.fuzz.RandomInstances;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.model.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The one harness that every solver passes: seeded corner cases against brute force. */
class EverySolverTest {
  private static final int INSTANCES = 500;

  static Stream<Arguments> solvers() {
    return Stream.concat(
        Solvers.all(Formulation.STRONG).stream()
            .filter(solver -> !(solver instanceof BruteForce))
            .map(solver -> Arguments.of(solver.name(), solver)),
        Stream.of("cpsat", "highs", "scip", "choco", "choco-lcg")
            .map(name -> Arguments.of(name + " plain", Solvers.named(name, Formulation.PLAIN))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("solvers")
  void agreesWithBruteForce(String name, Solver solver) {
    Map<Status, Integer> seen = new EnumMap<>(Status.class);
    for (int seed = 0; seed < INSTANCES; seed++) {
      Instance instance = RandomInstances.generate(seed, 13);
      Result result = Fixtures.solve(solver, instance);
      seen.merge(result.status(), 1, Integer::sum);
      if (result.status() != Status.UNSUPPORTED) {
        Result expected = Fixtures.solve(new BruteForce(), instance);
        assertThat(Arrays.asList(result.status(), result.value(), result.bound()))
            .as("%s on seed %d: %s%n%s", name, seed, result.message(), InstanceFile.of(instance))
            .isEqualTo(Arrays.asList(expected.status(), expected.value(), expected.bound()));
      }
    }
    assertThat(seen.get(Status.OPTIMAL)).isGreaterThan(INSTANCES / 20);
    assertThat(seen.get(Status.INFEASIBLE)).isPositive();
  }

  @Test
  void theInstancesCoverTheCorners() {
    List<Instance> all =
        IntStream.range(0, INSTANCES).mapToObj(seed -> RandomInstances.generate(seed, 13)).toList();
    assertThat(all)
        .anyMatch(i -> i.host().order() == 0)
        .anyMatch(Instance::isWeighted)
        .anyMatch(Instance::limitsEdgeCount)
        .anyMatch(i -> !i.rankings().isEmpty())
        .anyMatch(i -> i.scale().minimize())
        .anyMatch(i -> i.ceiling() > 1L << 53)
        .anyMatch(i -> i.ceiling() < 0)
        .anyMatch(i -> Structure.of(i.host()).isolated() > 0)
        .anyMatch(i -> Structure.of(i.host()).components() > Structure.of(i.host()).isolated() + 1);
  }
}
