package org.degopt.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.bound.Divisibility;
import org.degopt.verify.Obstacle;
import org.junit.jupiter.api.Test;

class DivisibilityTest {
  @Test
  void aCountThatIsRuledOutHasNoSubgraph() {
    int refuted = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = strided(seed);
      Result result = Fixtures.solve(new BruteForce(), instance);
      if (Divisibility.counts(instance).findAny().isEmpty()) {
        refuted++;
        assertThat(result.status()).as("seed %s", seed).isEqualTo(Status.INFEASIBLE);
      } else {
        assertThat(Obstacle.of(instance, result).sentence()).doesNotContain("multiple");
      }
    }
    assertThat(refuted).isBetween(100, 290);
  }

  @Test
  void aRangeBetweenTwoPossibleCountsIsInfeasibleAndSaysWhy() {
    Instance instance =
        Instance.on(Fixtures.host("random:3000,30000,1"))
            .allow(IntegerSet.of(0, 5))
            .edges(IntegerSet.range(3331, 3334))
            .build();
    Result result = Fixtures.solve(new Auto(), instance);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(Obstacle.of(instance, result).sentence())
        .isEqualTo(
            "the degrees sum to a multiple of 5, which is not twice a permitted number of edges");
  }

  /** Each vertex allows the degrees a stride apart from 0 or 1, and one count is permitted. */
  private static Instance strided(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Host host = Fixtures.host((seed % 2 == 0 ? "bipartite:4,5,15," : "random:7,15,") + seed);
    int stride = 2 + random.nextInt(3);
    return Instance.of(
            host,
            v -> {
              int lowest = Math.min(host.degree(v), random.nextInt(4) / 3);
              return DegreeFunction.tabulate(
                  host.degree(v),
                  k -> k % stride == lowest ? random.nextInt(9) : DegreeFunction.FORBIDDEN);
            })
        .withEdgeCounts(IntegerSet.of(random.nextInt(12)));
  }
}
