package org.degopt.solver.auto.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.junit.jupiter.api.Test;

class DescentsTest {
  private static final Search SEARCH =
      Search.starting(Fixtures.SETTINGS.withTimeLimit(Duration.ZERO));

  @Test
  void findsAnExactCoverWhereTheProgramIsFractional() {
    for (int seed = 0; seed < 5; seed++) {
      Incumbent best = new Incumbent(plantedCover(seed), false);
      Guide guide = new Guide(best, true);
      LinearRelaxation.Optimum root =
          guide.relaxation().orElseThrow().solve(guide.whole, SEARCH).orElseThrow();
      assertThat(Candidate.at(guide.whole, root.point())).isNotEmpty();
      guide.solvedAs(root);
      Descents.of(guide, seed)
          .untilSolved(best)
          .advance(8, SEARCH.until(() -> best.solution() != null));
      assertThat(best.solution()).isNotNull();
      assertThat(best.finder()).isEqualTo(Method.ROUNDING);
    }
  }

  /**
   * Weighted triples of 45 points, among them a partition. The vertices from 45 on are the triples.
   */
  private static Instance plantedCover(long seed) {
    Random random = new Random(seed);
    List<Integer> points = new ArrayList<>(IntStream.range(0, 45).boxed().toList());
    GraphBuilder builder = new GraphBuilder();
    for (int triple = 0; triple < 200; triple++) {
      if (triple >= 15) {
        Collections.shuffle(points, random);
      }
      for (int i = 0; i < 3; i++) {
        builder.add(45 + triple, points.get((3 * triple + i) % 45));
      }
    }
    Host host = Host.of(builder.build(245));
    long[] weights = random.longs(600, 0, 100).toArray();
    return Instance.of(
            host,
            v ->
                DegreeFunction.tabulate(
                    host.degree(v),
                    k -> (v < 45 ? k == 1 : k % 3 == 0) ? 0 : DegreeFunction.FORBIDDEN))
        .withWeights(e -> weights[e]);
  }
}
