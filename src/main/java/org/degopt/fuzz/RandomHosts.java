package org.degopt.fuzz;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;

/**
 * Hosts of a given size on which matching has work to do. Each is the nearest pairs of some
 * vertices, and its shape comes from the distance: noise alone gives a random graph, and points in
 * the plane or in small clusters give odd cycles within odd cycles.
 */
final class RandomHosts {
  private record Pair(int u, int v) {}

  private record Candidate(Pair pair, double distance) {}

  private RandomHosts() {}

  /** Returns a host with exactly so many edges. One in four has sides. */
  static Host withEdges(int size, SplittableRandom random) {
    boolean sides = random.nextInt(4) == 0;
    int densest = (int) Math.ceil(sides ? 2 * Math.sqrt(size) : Math.sqrt(2.0 * size) + 1);
    int order =
        random.nextInt(5) == 0
            ? densest + random.nextInt(2)
            : Math.max(densest, (int) (2 * size / random.nextDouble(2.2, 7)));
    ToDoubleFunction<Pair> distance = distance(order, random);
    GraphBuilder edges = new GraphBuilder();
    pairs(order).stream()
        .filter(pair -> !sides || pair.u % 2 != pair.v % 2)
        .map(pair -> new Candidate(pair, distance.applyAsDouble(pair)))
        .sorted(Comparator.comparingDouble(Candidate::distance))
        .limit(size)
        .forEach(near -> edges.add(near.pair.u, near.pair.v));
    Host host = Host.of(edges.build(order));
    return sides ? host.withSides(v -> v % 2 == 0) : host;
  }

  private static ToDoubleFunction<Pair> distance(int order, SplittableRandom random) {
    double[] x = random.doubles(order).toArray();
    double[] y = random.doubles(order).toArray();
    int cluster = random.nextBoolean() ? 3 : 5;
    return switch (random.nextInt(3)) {
      case 0 -> pair -> random.nextDouble();
      case 1 -> pair -> Math.hypot(x[pair.u] - x[pair.v], y[pair.u] - y[pair.v]);
      default -> pair -> pair.u / cluster == pair.v / cluster ? 0 : random.nextDouble();
    };
  }

  private static List<Pair> pairs(int order) {
    return IntStream.range(0, order)
        .boxed()
        .flatMap(v -> IntStream.range(0, v).mapToObj(u -> new Pair(u, v)))
        .toList();
  }
}
