package org.degopt.solver.auto.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Graph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.junit.jupiter.api.Test;

/** Regrets and kernels against every subgraph, at the prices of the linear program. */
class FixingTest {
  private static final Search SEARCH =
      Search.starting(Fixtures.SETTINGS.withTimeLimit(Duration.ZERO));

  @Test
  void noSubgraphScoresMoreThanTheBoundLessARegretOfItsOwn() {
    long binding = 0;
    for (Guide guide : solvedPrograms(400, 10)) {
      Instance instance = guide.best.instance();
      Graph graph = instance.host().graph();
      Regrets regrets = Regrets.of(guide.whole, guide.prices().orElseThrow()).orElseThrow();
      for (int bits = 0; bits < 1 << graph.size(); bits++) {
        boolean[] chosen = new boolean[graph.size()];
        for (int e = 0; e < chosen.length; e++) {
          chosen[e] = (bits >> e & 1) == 1;
        }
        long loss = Scoring.loss(instance, chosen);
        if (loss != Scoring.INFEASIBLE) {
          long worst = worstRegret(guide.whole.terms(), regrets, chosen) / Regrets.UNIT;
          assertThat(instance.ceiling() - loss).isLessThanOrEqualTo(regrets.bound() - worst);
          binding += worst > 0 && instance.ceiling() - loss == regrets.bound() - worst ? 1 : 0;
        }
      }
    }
    assertThat(binding).isGreaterThan(200);
  }

  @Test
  void aKernelOfAnySlackKeepsTheOptimumOrBoundsIt() {
    int[] ends = new int[2];
    for (Guide guide : solvedPrograms(600, 14)) {
      Instance instance = guide.best.instance();
      Claim truth = new BruteForce().solve(instance, SEARCH);
      Regrets regrets = Regrets.of(guide.whole, guide.prices().orElseThrow()).orElseThrow();
      Incumbent best = new Incumbent(instance, false);
      for (long slack = 1; truth.subgraph() != null && !best.isSolved(); slack *= 3) {
        new Kernel(best, guide.whole.terms(), regrets, slack, FixingTest::bruteForce)
            .advance(0, SEARCH);
        assertThat(truth.bound()).isBetween(best.score(), best.bound());
        ends[best.isSolved() ? 1 : 0]++;
      }
    }
    assertThat(Math.min(ends[0], ends[1]))
        .as("kernels that were too small, and that were enough")
        .isGreaterThan(10);
  }

  private static Technique bruteForce(Incumbent kernel) {
    return Technique.once(
        search ->
            kernel.accept(new BruteForce().solve(kernel.instance(), search), Method.BRUTE_FORCE));
  }

  private static long worstRegret(Terms terms, Regrets regrets, boolean[] chosen) {
    int[] degree = Scoring.degrees(terms.graph(), chosen);
    return Math.max(
        IntStream.range(0, chosen.length)
            .mapToLong(e -> regrets.ofEdge(e, chosen[e]))
            .max()
            .orElse(0),
        IntStream.range(0, degree.length)
            .mapToLong(v -> regrets.ofDegree(v, Arrays.binarySearch(terms.degrees(v), degree[v])))
            .max()
            .orElse(0));
  }

  /** Some programs have cuts, and the others are left loose. */
  private static List<Guide> solvedPrograms(int seeds, int maxEdges) {
    List<Guide> guides = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      Instance instance = RandomInstances.generate(seed, maxEdges).withRankings(List.of());
      if (instance.range() > 1 << 30
          || !IntStream.range(0, instance.host().order())
              .allMatch(v -> instance.function(v).isSatisfiable())) {
        continue;
      }
      Guide guide = new Guide(new Incumbent(instance, false), true);
      for (int round = 0; round <= seed % 3 && !guide.whole.isEmpty(); round++) {
        guide
            .relaxation()
            .ifPresent(
                program ->
                    program
                        .solve(guide.whole, SEARCH)
                        .ifPresent(
                            optimum -> {
                              guide.solvedAs(optimum);
                              program.cutOff(optimum, SEARCH);
                            }));
      }
      if (guide.isSolved()) {
        guides.add(guide);
      }
    }
    return guides;
  }
}
