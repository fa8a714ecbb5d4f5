package org.degopt.fuzz;

import static org.degopt.problem.DegreeFunction.FORBIDDEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.problem.Scale;

/**
 * Instances that matching solves, and their near neighbours, at any size. Each vertex has degrees
 * in steps of 1 or 2 with values concave along them. Degrees and edge counts are laid around a
 * planted subgraph, so that most instances are feasible; a few are then moved off it.
 */
public final class PolynomialInstances {
  /** What an instance is meant to exercise. */
  public enum Kind {
    /** Steps of 2 among ordinary concave vertices: T-joins, cycle packing, odd factors. */
    STEPS_OF_TWO,
    /** The same, but only after presolve. */
    DISGUISED,
    /** A set of permitted edge counts. */
    COUNTED,
    /** The least or greatest degree of the host or a side, perhaps with weights and a count. */
    RANKED
  }

  private static final long[] SPREADS = {
    1, 1, 2, 3, 10, 10, 100, 1000, 100_000, 1L << 30, 1L << 52
  };
  private static final double[] SHARES_IN_STEPS_OF_TWO = {0.15, 0.5, 0.85, 1, 1};

  private final SplittableRandom random;
  private final long spread;
  private final long slopeSpread;

  private PolynomialInstances(SplittableRandom random, int maxEdges) {
    this.random = random;
    // A ranking adds to each vertex a sum of up to maxEdges slopes.
    long limit = RandomInstances.maxTerm(maxEdges) / (maxEdges + 1);
    spread = Math.min(limit, pick(SPREADS));
    slopeSpread = oneIn(3) ? 0 : oneIn(4) ? Math.min(limit, pick(SPREADS)) : spread;
  }

  /** Returns the instance of a kind for a seed, with from half of maxEdges to maxEdges edges. */
  public static Instance generate(Kind kind, long seed, int maxEdges) {
    SplittableRandom random = new SplittableRandom(seed).split();
    int size = random.nextInt((maxEdges + 1) / 2, maxEdges + 1);
    return new PolynomialInstances(random, maxEdges).instance(kind, size);
  }

  private Instance instance(Kind kind, int size) {
    int disguised = kind == Kind.DISGUISED ? random.nextInt(size / 6, size / 2 + 1) : 0;
    Host host = RandomHosts.withEdges(size - disguised, random);
    int[] planted = plant(host.graph());
    boolean parity = kind == Kind.STEPS_OF_TWO || kind == Kind.DISGUISED || oneIn(3);
    Instance plain = functions(host, planted, parity, kind == Kind.RANKED && oneIn(2));
    if (!oneIn(kind == Kind.COUNTED || kind == Kind.RANKED ? 2 : 4)) {
      long shift = spread * random.nextInt(-1, 2);
      plain = plain.withWeights(e -> value() + shift);
    }
    IntegerSet counts = edgeCounts(Arrays.stream(planted).sum() / 2, size);
    Instance instance =
        switch (kind) {
          case STEPS_OF_TWO -> plain;
          case DISGUISED -> Disguise.of(plain, disguised, random, this::value);
          case COUNTED -> plain.withEdgeCounts(counts);
          case RANKED ->
              plain.withRankings(rankings(host)).withEdgeCounts(oneIn(2) ? counts : IntegerSet.ALL);
        };
    return instance.withScale(new Scale(oneIn(8) ? 2 : 0, oneIn(3)));
  }

  /** Returns the degrees of a random subgraph, which may be held to a small greatest degree. */
  private int[] plant(Graph graph) {
    int cap = oneIn(2) ? random.nextInt(1, 4) : graph.order();
    double share = random.nextDouble(0.15, 0.85);
    int[] degree = new int[graph.order()];
    for (int e = 0; e < graph.size(); e++) {
      int u = graph.tail(e);
      int v = graph.head(e);
      if (Math.max(degree[u], degree[v]) < cap && random.nextDouble() < share) {
        degree[u]++;
        degree[v]++;
      }
    }
    return degree;
  }

  /** Gives every vertex the same function, as the flags do, or each its own. */
  private Instance functions(Host host, int[] planted, boolean parity, boolean flat) {
    long[] shared = concave(host.maxDegree(), flat);
    if (oneIn(4)) {
      int step = parity ? 2 : 1;
      int low = oneIn(4) ? 1 : 0;
      int high = oneIn(3) ? host.maxDegree() : low + step * random.nextInt(1, 3);
      return Instance.of(
          host, v -> along(shared, host.degree(v), Math.min(low, host.degree(v)), high, step));
    }
    double share =
        parity ? SHARES_IN_STEPS_OF_TWO[random.nextInt(SHARES_IN_STEPS_OF_TWO.length)] : 0;
    int reach = oneIn(3) ? host.maxDegree() : random.nextInt(1, 4);
    boolean alike = oneIn(2);
    int moved = oneIn(6) ? random.nextInt(host.order()) : -1;
    return Instance.of(
        host,
        v -> {
          int h = host.degree(v);
          int step = random.nextDouble() < share ? 2 : 1;
          int centre = v == moved ? (planted[v] + 1) % (h + 1) : planted[v];
          int low = centre - step * Math.min(centre / step, random.nextInt(reach + 1));
          int high = centre + step * random.nextInt(reach + 1);
          return along(alike ? shared : concave(h, flat), h, low, high, step);
        });
  }

  /** Keeps the values at low, low + step and so on up to high. */
  private static DegreeFunction along(long[] values, int h, int low, int high, int step) {
    return DegreeFunction.tabulate(
        h, d -> d >= low && d <= high && (d - low) % step == 0 ? values[d] : FORBIDDEN);
  }

  /**
   * Returns concave values for the degrees 0 to top. Slopes repeat, which makes ties, and the
   * difference over a step of 2 may be odd.
   */
  private long[] concave(int top, boolean flat) {
    long range = flat ? 0 : slopeSpread;
    long[] choices = random.longs(random.nextInt(1, top + 2), -range, range + 1).toArray();
    long[] slopes = LongStream.generate(() -> pick(choices)).limit(top).sorted().toArray();
    long[] values = new long[top + 1];
    values[0] = pick(choices);
    for (int d = 1; d <= top; d++) {
      values[d] = values[d - 1] + slopes[top - d];
    }
    return values;
  }

  /** Returns a set that mostly holds the planted count, and seldom the best one. */
  private IntegerSet edgeCounts(int planted, int size) {
    long k = oneIn(6) ? random.nextInt(size + 2) : planted;
    long width = random.nextInt(1, size / 8 + 3);
    IntegerSet sameParity = k % 2 == 0 ? IntegerSet.EVEN : IntegerSet.ODD;
    IntegerSet around = IntegerSet.range(Math.max(0, k - width), k + width);
    return switch (random.nextInt(9)) {
      case 0 -> IntegerSet.range(0, k);
      case 1 -> IntegerSet.range(k, Long.MAX_VALUE);
      case 2 -> around;
      case 3 -> sameParity;
      case 4 -> sameParity.intersect(around);
      case 5 ->
          IntegerSet.of(
              LongStream.concat(LongStream.of(k), random.longs(width, 0, size + 1)).toArray());
      default -> IntegerSet.of(k);
    };
  }

  private List<Ranking> rankings(Host host) {
    List<IntPredicate> groups =
        switch (host.hasSides() ? random.nextInt(4) : 0) {
          case 0 -> List.of(v -> true);
          case 1 -> List.of(host::isLeft);
          case 2 -> List.of(v -> !host.isLeft(v));
          default -> List.of(host::isLeft, v -> !host.isLeft(v));
        };
    return groups.stream()
        .map(group -> IntStream.range(0, host.order()).filter(group).boxed().toList())
        .map(members -> extremes(members, host.maxDegree()))
        .toList();
  }

  /** Returns a ranking whose positions are all alike, but for the first, the last or both. */
  private Ranking extremes(List<Integer> members, int top) {
    long[] common = concave(top, !oneIn(4));
    List<DegreeFunction> positions =
        new ArrayList<>(Collections.nCopies(members.size(), DegreeFunction.of(common)));
    int ends = random.nextInt(3);
    if (ends != 0) {
      positions.set(0, withReward(common, 1));
    }
    if (ends != 1) {
      positions.set(members.size() - 1, withReward(common, -1));
    }
    return new Ranking(members, positions);
  }

  /** Adds a reward that mostly moves in the direction that evens out the degrees. */
  private DegreeFunction withReward(long[] common, int direction) {
    long rate = oneIn(2) ? 1 : spread;
    long[] reward =
        switch (random.nextInt(8)) {
          case 0 -> LongStream.generate(this::value).limit(common.length).toArray();
          case 1 -> LongStream.range(0, common.length).map(d -> -rate * d).toArray();
          case 2, 3 -> random.longs(common.length, 0, rate * common.length).sorted().toArray();
          default -> LongStream.range(0, common.length).map(d -> rate * d).toArray();
        };
    return DegreeFunction.tabulate(common.length - 1, d -> common[d] + direction * reward[d]);
  }

  private long value() {
    return random.nextLong(-spread, spread + 1);
  }

  private long pick(long[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }
}
