package org.degopt.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Status;
import org.degopt.proof.Proof;
import org.degopt.solver.BruteForce;
import org.junit.jupiter.api.Test;

class ObstacleTest {
  /** Whatever prices point at, no count may rule out an instance that brute force solves. */
  @Test
  void noObstacleIsFoundInAFeasibleInstance() {
    Random random = new Random(1);
    int explained = 0;
    for (int seed = 0; seed < 600; seed++) {
      int n = 4 + random.nextInt(4);
      Host host = Fixtures.host("random:" + n + "," + (n + random.nextInt(3)) + "," + seed);
      Instance instance =
          Instance.of(host, v -> window(host.degree(v), random))
              .withEdgeCounts(seed % 3 == 0 ? IntegerSet.of(random.nextInt(n)) : IntegerSet.ALL);
      boolean feasible = Fixtures.solve(new BruteForce(), instance).status() == Status.OPTIMAL;
      for (int i = 0; i < 30; i++) {
        Proof guess =
            new Proof.Prices(1, random.longs(n, -2, 3).toArray(), i % 3 - 1, Proof.CEILING);
        String sentence = Obstacle.of(instance, guess).sentence();
        if (feasible) {
          assertThat(sentence).as("seed %s", seed).startsWith("no choice of");
        }
        explained += sentence.contains("odd part") ? 1 : 0;
      }
    }
    assertThat(explained).isPositive();
  }

  private static DegreeFunction window(int h, Random random) {
    int low = random.nextInt(h + 1);
    int high = low + random.nextInt(3);
    int step = 1 + random.nextInt(2);
    return DegreeFunction.tabulate(
        h, d -> d >= low && d <= high && (d - low) % step == 0 ? 0 : DegreeFunction.FORBIDDEN);
  }

  @Test
  void hostsTooLargeToListAreExplained() {
    assertThat(perfectMatching(Host.complete(100_001)))
        .isEqualTo("the degrees sum to an odd number");
    assertThat(perfectMatching(Host.completeBipartite(50_002, 50_000)))
        .contains("need 50002 edges")
        .endsWith("allow 50000");
  }

  private static String perfectMatching(Host host) {
    return Obstacle.of(Instance.on(host).allow(IntegerSet.of(1)).build(), new Proof.Handshake())
        .sentence();
  }
}
