package org.degopt.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Search;
import org.degopt.solver.auto.bound.EnvelopeBound;
import org.degopt.solver.auto.improve.CountedDives;
import org.degopt.solver.auto.improve.Neighbourhoods;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.junit.jupiter.api.Test;

/** The techniques that only find solutions, each alone on an instance whose optimum is planted. */
class ImprovementsTest {
  private static final Search SEARCH =
      Search.starting(Fixtures.SETTINGS.withTimeLimit(Duration.ZERO));

  @Test
  void graftingTakesTheGoodPiecesOfAnInfeasibleSubgraph() {
    GraphBuilder builder = new GraphBuilder();
    IntStream.range(0, 9).forEach(v -> builder.add(v, v / 3 * 3 + (v + 1) % 3));
    Graph triangles = builder.build(9);
    Incumbent best = new Incumbent(regular(Host.of(triangles), 2), false);
    best.offer(inTriangles(triangles, 3, 0, 0), Method.START);
    best.graft(inTriangles(triangles, 0, 3, 2), Method.ROUNDING);
    assertThat(best.solution()).isEqualTo(inTriangles(triangles, 3, 3, 0));
  }

  @Test
  void divingSpendsAnEdgeCountOnTheDensestPart() {
    for (int seed = 0; seed < 5; seed++) {
      Incumbent best = new Incumbent(plantedClique(seed, 400), false);
      new CountedDives(best, seed).advance(1, SEARCH);
      assertThat(best.score()).isEqualTo(2 * 30);
    }
  }

  @Test
  void divesMeetAnExactCountThatTheFirstFallsShortOf() {
    for (int seed = 0; seed < 5; seed++) {
      Instance instance =
          regular(Fixtures.host("random:600,2000," + seed), 4).withEdgeCounts(IntegerSet.of(800));
      Incumbent best = new Incumbent(instance, false);
      new CountedDives(best, seed).advance(8, SEARCH);
      assertThat(best.score()).as("seed %s", seed).isEqualTo(2 * 800);
    }
  }

  @Test
  void neighbourhoodsKeepToAnEdgeCount() {
    Instance instance =
        Instance.on(Fixtures.host("random:300,900,1"))
            .f(d -> (long) d * d)
            .edges(IntegerSet.of(40))
            .build();
    Incumbent best = new Incumbent(instance, false);
    boolean[] spread = new boolean[900];
    IntStream.range(0, 40).forEach(i -> spread[22 * i] = true);
    best.offer(spread, Method.START);
    long before = best.score();
    EnvelopeBound envelopes = new EnvelopeBound(best);
    envelopes.flow(0, SEARCH);
    new Neighbourhoods(best, envelopes.reduced(), 0)
        .sliced()
        .advance(100, SEARCH.until(() -> best.score() > before));
    assertThat(best.score()).isGreaterThan(before);
  }

  /** Takes so many edges of each triangle. */
  private static boolean[] inTriangles(Graph graph, int... counts) {
    boolean[] chosen = new boolean[graph.size()];
    for (int e = 0; e < chosen.length; e++) {
      chosen[e] = counts[graph.tail(e) / 3]-- > 0;
    }
    return chosen;
  }

  /** K12 in a sparse host, with 30 edges to spend on a 5-regular subgraph. */
  private static Instance plantedClique(long seed, int order) {
    SplittableRandom random = new SplittableRandom(seed);
    GraphBuilder builder = new GraphBuilder();
    for (int i = 0; i < 4 * order; i++) {
      builder.add(random.nextInt(order), random.nextInt(order));
    }
    IntStream.range(0, 144).forEach(i -> builder.add(i / 12, i % 12));
    return regular(Host.of(builder.build(order)), 5).withEdgeCounts(IntegerSet.range(0, 30));
  }

  private static Instance regular(Host host, int degree) {
    return Instance.of(
        host,
        v ->
            DegreeFunction.tabulate(
                host.degree(v), k -> k == 0 || k == degree ? k : DegreeFunction.FORBIDDEN));
  }
}
