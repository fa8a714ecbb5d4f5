package org.degopt.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.proof.ProvenBound;

/** Random instances with every feature, and their optima by trying every subgraph. */
final class SmallInstances {
  private SmallInstances() {}

  static Instance any(Random random) {
    int n = 2 + random.nextInt(5);
    GraphBuilder graph = new GraphBuilder();
    for (int i = 1 + random.nextInt(11); i > 0; i--) {
      graph.add(random.nextInt(n), random.nextInt(n));
    }
    return on(Host.of(graph.build(n)), random);
  }

  static Instance on(Host host, Random random) {
    long scale = new long[] {1, 1, 1, 2, 3, 1L << 53}[random.nextInt(6)];
    double forbidden = 0.15 * random.nextInt(3);
    Instance instance = Instance.of(host, v -> function(host.degree(v), scale, forbidden, random));
    if (random.nextBoolean()) {
      instance = instance.withWeights(e -> scale * (random.nextInt(9) - 4));
    }
    if (random.nextInt(4) == 0) {
      instance = instance.withEdgeCounts(IntegerSet.of(random.nextInt(4), random.nextInt(8)));
    }
    List<Ranking> rankings = new ArrayList<>();
    for (int i = random.nextInt(6) - 3; i > 0; i--) {
      List<Integer> vertices =
          IntStream.range(0, host.order()).filter(v -> random.nextInt(4) > 0).boxed().toList();
      if (!vertices.isEmpty()) {
        rankings.add(
            new Ranking(
                vertices,
                vertices.stream().map(v -> function(host.maxDegree(), scale, 0, random)).toList()));
      }
    }
    return instance.withRankings(rankings);
  }

  private static DegreeFunction function(int h, long scale, double forbidden, Random random) {
    return DegreeFunction.tabulate(
        h,
        d ->
            random.nextDouble() < forbidden
                ? DegreeFunction.FORBIDDEN
                : scale * (random.nextInt(9) - 4));
  }

  static long optimum(Instance instance) {
    Graph graph = instance.host().graph();
    return IntStream.range(0, 1 << graph.size())
        .mapToObj(set -> Verifier.verify(instance, graph.subgraph(e -> ((set >> e) & 1) == 1)))
        .mapToLong(verification -> verification.score().orElse(ProvenBound.INFEASIBLE))
        .max()
        .orElseThrow();
  }
}
