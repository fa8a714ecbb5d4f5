package org.degopt.solver.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Result;
import org.degopt.problem.Solver;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.model.LinearModel.Row;
import org.junit.jupiter.api.Test;

/** Holds the compact models against Choco's and brute force, on functions of every shape. */
class LinearModelTest {
  private static final int SEEDS = Integer.getInteger("degopt.seeds", 1);

  /** Concave runs, flat ones, gaps and vertices that take all or nothing, on a random graph. */
  private static Instance instance(int seed, int order, int size) {
    Random random = new Random(seed);
    Host host = Fixtures.host("random:" + order + "," + size + "," + seed);
    Instance instance =
        Instance.of(host, v -> function(host.graph().degree(v), new Random(random.nextLong())));
    long[] weights = random.longs(size, -3, 4).toArray();
    return (seed % 2 == 0 ? instance : instance.withWeights(e -> weights[e]))
        .withEdgeCounts(IntegerSet.range(0, seed % 5 == 0 ? size / 3 : size));
  }

  private static DegreeFunction function(int h, Random random) {
    int shape = random.nextInt(8);
    long[] scores = new long[h + 1];
    long slope = shape == 0 ? 0 : random.nextInt(7) - 2;
    for (int d = 1; d <= h; d++) {
      scores[d] = scores[d - 1] + slope;
      slope += shape <= 1 ? 0 : shape == 2 ? -random.nextInt(2) : random.nextInt(5) - 2;
    }
    for (int d = 0; d <= h; d++) {
      boolean inner = d > 0 && d < h;
      if ((shape == 3 && inner)
          || (shape >= 5 && d > 0 && random.nextInt(3) == 0)
          || (shape != 3 && d == 0 && h > 2 && random.nextInt(9) == 0)) {
        scores[d] = DegreeFunction.FORBIDDEN;
      }
    }
    return DegreeFunction.of(scores);
  }

  private static Result highsOnTight(Instance instance, boolean[] start) {
    Solver tight =
        Fixtures.solver(
            "tight",
            (given, search) ->
                Highs.solve(LinearModel.tight(given, start), Optional::empty, search));
    return Fixtures.solve(tight, instance);
  }

  private static List<Object> outcome(Result result) {
    return Arrays.asList(result.status(), result.value());
  }

  @Test
  void compactModelsAgreeWithBruteForce() {
    for (int seed = 0; seed < 150 * SEEDS; seed++) {
      Instance instance = instance(seed, 6 + seed % 5, 14);
      assertThat(
              Stream.of(
                      highsOnTight(instance, null),
                      Fixtures.solve(new Highs(Formulation.STRONG), instance))
                  .map(LinearModelTest::outcome))
          .as("seed %s", seed)
          .containsOnly(outcome(Fixtures.solve(new BruteForce(), instance)));
    }
  }

  @Test
  void highsAgreesWithCpSatOnThePlainModelFromAnyStart() {
    for (int seed = 0; seed < 20 * SEEDS; seed++) {
      Instance instance = instance(seed, 20 + seed % 20, 70);
      boolean[] none = new boolean[70];
      boolean[] start = Scoring.loss(instance, none) == Scoring.INFEASIBLE ? null : none;
      assertThat(outcome(highsOnTight(instance, start)))
          .as("seed %s", seed)
          .isEqualTo(outcome(Fixtures.solve(new CpSat(Formulation.PLAIN), instance)));
    }
  }

  @Test
  void everySolutionMeetsEveryRowAtItsOwnScore() {
    int solutions = 0;
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = instance(seed, 6, 9);
      LinearModel model = LinearModel.tight(instance, null);
      for (int bits = 0; bits < 1 << 9; bits++) {
        boolean[] chosen = new boolean[9];
        BitSet.valueOf(new long[] {bits}).stream().forEach(e -> chosen[e] = true);
        long loss = Scoring.loss(instance, chosen);
        if (loss != Scoring.INFEASIBLE) {
          solutions++;
          long[] values = model.values(chosen);
          assertThat(model.rows()).allMatch(row -> holds(row, values));
          assertThat(
                  model.score(
                      IntStream.range(0, values.length)
                          .mapToLong(j -> model.objective(j) * values[j])
                          .sum()))
              .isEqualTo(instance.ceiling() - loss);
        }
      }
    }
    assertThat(solutions).isGreaterThan(1000);
  }

  private static boolean holds(Row row, long[] values) {
    long sum =
        IntStream.range(0, row.size())
            .mapToLong(i -> row.coefficient(i) * values[row.variable(i)])
            .sum();
    return row.isEquation() ? sum == row.low() : sum >= row.low();
  }

  @Test
  void edgesTiedByTheirEndsAreOneVariableExceptInAnExport() {
    Instance cycle =
        Instance.of(
            Fixtures.host("cycle:12"),
            v ->
                v % 3 == 0
                    ? DegreeFunction.of(0, 0, 0)
                    : DegreeFunction.of(0, DegreeFunction.FORBIDDEN, 1));
    assertThat(LinearModel.tight(cycle, null).variables()).isEqualTo(4);
    assertThat(LinearModel.of(cycle, Formulation.STRONG).variables()).isEqualTo(4);
    assertThat(LinearModel.edgeByEdge(cycle, Formulation.STRONG).variables()).isEqualTo(12);
  }
}
