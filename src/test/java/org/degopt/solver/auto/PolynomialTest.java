package org.degopt.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.crosscheck.Judge;
import org.degopt.formats.host.InstanceFile;
import org.degopt.fuzz.PolynomialInstances;
import org.degopt.fuzz.PolynomialInstances.Kind;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.Runner;
import org.degopt.solver.auto.reduce.Extremes;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.degopt.solver.model.Scip;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Auto on the classes that matching solves. {@code -Ddegopt.seeds=N} tries N times as many
 * instances.
 */
class PolynomialTest {
  private static final int ROUNDS = Integer.getInteger("degopt.seeds", 1);
  private static final int[] MAX_EDGES = {60, 60, 120, 250, 500};
  private static final List<String> POLYNOMIAL =
      List.of("closed-form", "presolve", "flow", "matching", "edge-price", "thresholds");
  private static final Settings SHORT = Fixtures.SETTINGS.withTimeLimit(Duration.ofSeconds(1));

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForce(Kind kind) {
    int count = 300 * ROUNDS;
    int infeasible = 0;
    for (int seed = 0; seed < count; seed++) {
      Instance instance = PolynomialInstances.generate(kind, seed, 8 + seed % 11);
      Result expected = Fixtures.solve(new BruteForce(), instance);
      Result auto = Runner.run(new Auto(), instance, Fixtures.SETTINGS.withThreads(1 + seed % 2));
      assertThat(Arrays.asList(auto.status(), auto.value(), auto.bound()))
          .as(() -> auto.message() + "\n" + InstanceFile.of(instance))
          .isEqualTo(Arrays.asList(expected.status(), expected.value(), expected.bound()));
      infeasible += expected.status() == Status.INFEASIBLE ? 1 : 0;
    }
    assertThat(infeasible).isBetween(1, count / 3);
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheModelsPastBruteForce(Kind kind) {
    int count = 15 * ROUNDS;
    int provenTwice = 0;
    for (int seed = 0; seed < count; seed++) {
      Instance instance =
          PolynomialInstances.generate(kind, seed, MAX_EDGES[seed % MAX_EDGES.length]);
      Result auto = Runner.run(new Auto(), instance, SHORT.withThreads(1 + seed % 2));
      List<Result> runs = byTheModels(instance);
      provenTwice += auto.status().isProof() && anyProof(runs) ? 1 : 0;
      runs.add(auto);
      if (kind == Kind.STEPS_OF_TWO || isPolynomial(instance)) {
        assertThat(auto.status().isProof()).as("seed %d", seed).isTrue();
        assertThat(auto.methods()).as("seed %d", seed).isSubsetOf(POLYNOMIAL);
      }
      assertThat(runs)
          .as("seed %d", seed)
          .allSatisfy(run -> assertThat(run.status()).as(run.message()).isNotEqualTo(Status.ERROR));
      assertThat(Judge.judge(runs, instance.scale().minimize()).refutations())
          .as("seed %d%n%s", seed, InstanceFile.of(instance))
          .isEmpty();
    }
    assertThat(provenTwice).isGreaterThan(count / 2);
  }

  @ParameterizedTest
  @EnumSource
  void theInstancesAreOfTheirKind(Kind kind) {
    List<Instance> all =
        IntStream.range(0, 100)
            .mapToObj(seed -> PolynomialInstances.generate(kind, seed, 60))
            .toList();
    assertThat(all)
        .allMatch(i -> i.host().size() >= 30 && i.host().size() <= 60)
        .allMatch(i -> i.rankings().isEmpty() == (kind != Kind.RANKED))
        .anyMatch(i -> i.host().hasSides())
        .anyMatch(i -> i.range() > 1L << 40);
    assertThat(all.stream().anyMatch(Instance::limitsEdgeCount))
        .isEqualTo(kind == Kind.COUNTED || kind == Kind.RANKED);
    long plain = all.stream().filter(PolynomialTest::isConcaveInSteps).count();
    assertThat(plain)
        .isBetween(kind == Kind.DISGUISED ? 0L : 100, kind == Kind.DISGUISED ? 10L : 100);
  }

  /** SCIP goes first, since auto may itself fall back on CP-SAT. */
  private static List<Result> byTheModels(Instance instance) {
    List<Result> runs = new ArrayList<>();
    runs.add(Runner.run(new Scip(Formulation.STRONG), instance, SHORT));
    if (!anyProof(runs)) {
      runs.add(Runner.run(new CpSat(Formulation.STRONG), instance, SHORT));
    }
    return runs;
  }

  static boolean isPolynomial(Instance instance) {
    return IntStream.range(0, instance.host().order())
            .allMatch(v -> instance.function(v).isSatisfiable())
        && Extremes.of(instance).filter(Extremes::isPolynomial).isPresent();
  }

  private static boolean anyProof(List<Result> runs) {
    return runs.stream().anyMatch(run -> run.status().isProof());
  }

  private static boolean isConcaveInSteps(Instance instance) {
    return IntStream.range(0, instance.host().order())
        .mapToObj(instance::function)
        .allMatch(f -> isConcave(f, 1) || isConcave(f, 2));
  }

  private static boolean isConcave(DegreeFunction f, int step) {
    int[] d = f.allowed();
    return IntStream.range(1, d.length).allMatch(i -> d[i] - d[i - 1] == step)
        && IntStream.range(2, d.length)
            .allMatch(i -> f.at(d[i]) - f.at(d[i - 1]) <= f.at(d[i - 1]) - f.at(d[i - 2]));
  }
}
