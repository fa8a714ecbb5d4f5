package org.degopt.fuzz;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.Hypergraph;
import org.degopt.graph.Names;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.problem.Scale;

/**
 * Small instances that are mostly corner cases: empty and disconnected hosts, the hosts with closed
 * forms under other labels, forbidden degrees, ties, and values at each back end's limits. Every
 * third seed gives one of the {@link PolynomialInstances} instead.
 */
public final class RandomInstances {
  private static final long[] SPREADS = {
    1, 3, 3, 10, 10, 100, 100, 100_000, 400_000, 1L << 40, 1L << 52
  };

  private final SplittableRandom random;
  private final int maxEdges;
  private final long spread;
  private final long factor;
  private final long offset;
  private final double forbiddenShare;
  private final boolean concave;

  private RandomInstances(long seed, int maxEdges) {
    random = new SplittableRandom(seed);
    this.maxEdges = maxEdges;
    long wanted = SPREADS[random.nextInt(SPREADS.length)];
    spread = Math.min(wanted, maxTerm(maxEdges));
    long farthest = Math.min(1L << 50, maxTerm(maxEdges));
    factor = spread <= 100 && oneIn(10) ? 1_000_000_000_039L : 1;
    offset = oneIn(10) ? random.nextLong(-farthest, farthest) : 0;
    forbiddenShare = oneIn(2) ? 0 : random.nextDouble(0.5);
    concave = wanted < 1L << 50 && factor == 1 && oneIn(4);
  }

  /** Returns the instance for a seed, with at most so many edges. */
  public static Instance generate(long seed, int maxEdges) {
    PolynomialInstances.Kind[] kinds = PolynomialInstances.Kind.values();
    return seed % 3 == 0
        ? PolynomialInstances.generate(kinds[Math.floorMod(seed / 3, kinds.length)], seed, maxEdges)
        : new RandomInstances(seed, maxEdges).instance();
  }

  /** Returns how large a term may be so that no instance overflows, even after a rewrite. */
  static long maxTerm(int maxEdges) {
    return (1L << 57) / (maxEdges + 2);
  }

  private Instance instance() {
    if (maxEdges >= 3 && oneIn(16)) {
      return hypergraph();
    }
    Host host = host();
    int top = host.maxDegree();
    long[][] bySide = {table(top), table(top)};
    int sharing = random.nextInt(4);
    Instance instance =
        Instance.of(
            host,
            v -> {
              long[] table =
                  sharing == 0
                      ? table(host.degree(v))
                      : bySide[sharing == 1 || host.isLeft(v) ? 0 : 1];
              return DegreeFunction.of(Arrays.copyOf(table, host.degree(v) + 1));
            });
    if (oneIn(4)) {
      instance = instance.withWeights(e -> value());
    }
    int rarely = host.isComplete() || host.completeBipartiteSide().isPresent() ? 3 : 8;
    if (oneIn(rarely)) {
      int low = random.nextInt((int) host.size() + 2);
      instance =
          instance.withEdgeCounts(
              oneIn(2)
                  ? IntegerSet.range(low, low + random.nextLong(4))
                  : IntegerSet.of(low, low / 2));
    }
    if (oneIn(rarely)) {
      instance = instance.withRankings(rankings(host));
    }
    return instance.withScale(new Scale(oneIn(5) ? 2 : 0, oneIn(3)));
  }

  /**
   * Each hyperedge takes up to three edges of the incidence graph, and one more if they are
   * counted.
   */
  private Instance hypergraph() {
    int n = 1 + random.nextInt(5);
    Hypergraph.Builder edges = Hypergraph.builder(Names.numbered(n, 1));
    for (int e = 0; e < maxEdges / 4; e++) {
      edges.add(random.ints(3, 0, n).toArray());
    }
    long[] table = random.longs(maxEdges, -9, 10).toArray();
    InstanceBuilder builder = Instance.on(Host.of(edges.build()));
    builder =
        oneIn(4)
            ? builder.rankedF((d, r) -> BigDecimal.valueOf(table[d * r % table.length]))
            : builder.f(d -> table[d]);
    return (oneIn(3) ? builder.edges(IntegerSet.of(random.nextLong(4))) : builder)
        .allow(oneIn(3) ? IntegerSet.of(1, 3) : IntegerSet.ALL)
        .build();
  }

  private Host host() {
    int span = (int) Math.sqrt(2.0 * maxEdges);
    while (true) {
      Host host =
          switch (random.nextInt(8)) {
            case 0 -> Host.complete(random.nextInt(span + 2));
            case 1 ->
                shuffled(Host.completeBipartite(random.nextInt(span), random.nextInt(span + 2)));
            case 2, 3 -> shuffled(sparse(2 + random.nextInt(maxEdges), true));
            default -> sparse(random.nextInt(maxEdges), false);
          };
      if (host.size() <= maxEdges) {
        return host;
      }
    }
  }

  private Host sparse(int n, boolean bipartite) {
    GraphBuilder edges = new GraphBuilder();
    for (int tries = n == 0 ? 0 : random.nextInt(2 * maxEdges); tries > 0; tries--) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      if (!bipartite || u % 2 != v % 2) {
        edges.add(u, v);
      }
    }
    Host host = Host.of(edges.build(n));
    return bipartite ? host.withSides(v -> v % 2 == 0) : host;
  }

  private Host shuffled(Host host) {
    List<Integer> label = new ArrayList<>(IntStream.range(0, host.order()).boxed().toList());
    Collections.shuffle(label, new Random(random.nextLong()));
    GraphBuilder edges = new GraphBuilder();
    host.graph().subgraph(e -> true).forEachEdge((u, v) -> edges.add(label.get(u), label.get(v)));
    return Host.of(edges.build(host.order())).withSides(v -> host.isLeft(label.indexOf(v)));
  }

  private long[] table(int top) {
    long[] table = LongStream.generate(this::value).limit(top + 1L).toArray();
    if (concave) {
      Arrays.sort(table);
      Arrays.parallelPrefix(table, (sum, step) -> sum - step);
    }
    int low = concave && forbiddenShare > 0 ? random.nextInt(2) : 0;
    int high = concave && forbiddenShare > 0 ? low + random.nextInt(3) : top;
    Arrays.setAll(
        table,
        d ->
            d < low || d > high || (!concave && random.nextDouble() < forbiddenShare)
                ? DegreeFunction.FORBIDDEN
                : table[d] + offset);
    return table;
  }

  private List<Ranking> rankings(Host host) {
    return IntStream.range(0, host.order())
        .boxed()
        .collect(Collectors.partitioningBy(host::isLeft))
        .values()
        .stream()
        .filter(side -> !side.isEmpty())
        .map(
            side ->
                new Ranking(
                    side,
                    side.stream()
                        .map(v -> DegreeFunction.tabulate(host.maxDegree(), d -> value()))
                        .toList()))
        .toList();
  }

  private long value() {
    return factor * random.nextLong(-spread, spread + 1);
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }
}
