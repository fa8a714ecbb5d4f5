package org.degopt.theorems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.degopt.graph.Subgraph;
import org.degopt.polytope.Membership;
import org.degopt.polytope.Point;
import org.degopt.polytope.Polytope;
import org.degopt.solver.closedform.Star;
import org.degopt.solver.closedform.TwoStars;
import org.degopt.theorems.Characterization.Extremal;
import org.degopt.theorems.Statement.Route;

/** Section 3 of the paper: K_1,n and K_2,n. */
final class BipartiteGraphs {
  private BipartiteGraphs() {}

  static List<Statement> statements(CheckContext context) {
    int upTo = context.reach.bipartiteUpTo();
    List<Integer> sizes = context.reach.bipartiteSizes();
    IntFunction<Characterization> stars =
        n ->
            new Characterization(
                "K1," + n,
                IntStream.rangeClosed(0, n)
                    .<Extremal>mapToObj(k -> new StarVertex(new Star(n, k)))
                    .toList(),
                n + 1L);
    IntFunction<Characterization> claim =
        n ->
            new Characterization(
                "K2," + n,
                context.paper.twoByN().apply(n).<Extremal>map(TwoStarsVertex::new).toList(),
                TwoStars.count(n));
    return List.of(
        context.theorem(
            "proposition-3.1",
            "the polytope of K_1,n is a simplex of all its bi-enumerators",
            upTo,
            sizes,
            stars,
            "; the dimension",
            BipartiteGraphs::checkSimplex),
        new Statement(
            "proposition-3.2",
            "the bi-enumerators of K_2,n are the b_n(i,j,k), and their number is cubic",
            List.of(
                new Route(
                    "complete",
                    "all bi-enumerators against the list, its graphs and its count",
                    Reach.upTo(1, upTo),
                    n -> checkAll(context.polytope("K2," + n), n)))),
        context.theorem(
            "theorem-3.3",
            "the vertices for K_2,n have equal left degrees, or one on each side of n/2",
            upTo,
            sizes,
            claim,
            "; its convex combinations",
            BipartiteGraphs::checkCombinations),
        context.corollary(
            "corollary-3.4", "the best of those graphs is optimal on K_2,n", upTo, sizes, claim));
  }

  private record StarVertex(Star claim) implements Extremal {
    @Override
    public String name() {
      return "the star of degree " + claim.k();
    }

    @Override
    public String branch() {
      return "";
    }

    @Override
    public int[] enumerator() {
      return claim.enumerator();
    }

    @Override
    public Subgraph graph() {
      return claim.graph();
    }

    @Override
    public long[] coefficients() {
      long[] objective = new long[claim.n() + 3];
      objective[claim.k()] = 1;
      return objective;
    }
  }

  private record TwoStarsVertex(TwoStars claim) implements Extremal {
    @Override
    public String name() {
      return claim.toString();
    }

    @Override
    public String branch() {
      boolean equal = claim.i() == claim.j();
      return equal && claim.k() == claim.i()
          ? "together"
          : (equal ? "equal " : "unequal ") + Long.signum(excess());
    }

    @Override
    public int[] enumerator() {
      return claim.enumerator();
    }

    @Override
    public Subgraph graph() {
      return claim.graph();
    }

    /**
     * The proof asks for a large value at i and j. No two values of g differ by more than n, so n^2
     * + 1 will do. For equal degrees the proof stops at an edge of the polytope, and g picks one of
     * its ends.
     */
    @Override
    public long[] coefficients() {
      int n = claim.n();
      int i = claim.i();
      int j = claim.j();
      long excess = excess();
      long[] objective = new long[n + 4];
      objective[i] = (long) n * n + 1;
      objective[j] = objective[i];
      objective[n + 2] = i == j ? (claim.k() == i ? -1 : 1) : excess <= 0 ? 2L * j - n : 2 * excess;
      objective[n + 3] = i == j ? 0 : excess <= 0 ? excess : 2 * excess - 1;
      return objective;
    }

    private long excess() {
      return (long) claim.i() + claim.j() - claim.n();
    }
  }

  private static void checkSimplex(Polytope polytope, int n) {
    CheckFailure.requireEqual(
        "the number of bi-enumerators",
        polytope.points().size(),
        n + 1,
        "./degopt polytope K1," + n);
    CheckFailure.requireEqual(
        "the dimension", polytope.dimension(), n, "./degopt polytope K1," + n);
  }

  private static void checkAll(Polytope polytope, int n) {
    String command = "./degopt polytope K2," + n + " --combinations";
    Set<Point> unlisted = new HashSet<>(polytope.points());
    for (TwoStars graph : all(n)) {
      CheckFailure.requireEqual(
          "the bi-enumerator of " + graph,
          polytope.space().of(graph.graph()),
          Point.of(graph.enumerator()),
          command);
      CheckFailure.require(
          unlisted.remove(Point.of(graph.enumerator())),
          () -> graph + " gives no new bi-enumerator",
          command);
    }
    CheckFailure.require(
        unlisted.isEmpty(),
        () -> Collections.min(unlisted) + " is a bi-enumerator, but is not listed",
        command);
    CheckFailure.requireEqual(
        "the number of bi-enumerators",
        BigInteger.valueOf(polytope.points().size()),
        TwoStars.countAll(n),
        command);
  }

  private static void checkCombinations(Polytope polytope, int n) {
    Set<Point> points = Set.copyOf(polytope.points());
    Set<Point> vertices =
        polytope.vertices().stream().map(Polytope.Vertex::point).collect(Collectors.toSet());
    for (TwoStars graph : all(n)) {
      Point point = Point.of(graph.enumerator());
      if (!vertices.contains(point)) {
        Membership.Combination combination = combination(n, graph.i(), graph.j(), graph.k());
        CheckFailure.require(
            combination.gives(point) && points.containsAll(combination.weights().keySet()),
            () -> "the proof's convex combination does not give " + graph,
            "./degopt polytope K2," + n + " --combinations");
      }
    }
  }

  /** Returns the proof's combination for b(i,j,k), with its denominators cleared. */
  private static Membership.Combination combination(int n, int i, int j, int k) {
    int least = Math.max(0, i + j - n);
    int[][] terms; // weight, i, j, k
    if (least < k && k < i) {
      terms = new int[][] {{1, i, j, k - 1}, {1, i, j, k + 1}};
    } else if (2 * j <= n) {
      terms =
          k == least
              ? new int[][] {{1, i, i, 0}, {1, j, j, 0}}
              : new int[][] {{j, i, i, i}, {j - i, j, j, 0}, {i, j, j, j}};
    } else if (2 * i >= n) {
      terms =
          k == least
              ? new int[][] {{1, i, i, 2 * i - n}, {1, j, j, 2 * j - n}}
              : new int[][] {{n - j, i, i, i}, {j - i, i, i, 2 * i - n}, {n - i, j, j, j}};
    } else if (j <= 2 * i) {
      terms = new int[][] {{j - i, i, i, 0}, {2 * i - j, i, i, i}, {i, j, j, j}};
    } else if (i + j <= n) {
      terms = new int[][] {{i, i, i, 0}, {i, j, j, j}, {j - 2 * i, i, j, 0}};
    } else {
      terms =
          new int[][] {
            {n - j, i, i, i}, {n - j, j, j, 2 * j - n}, {least + j - 2 * i, i, j, least}
          };
    }
    Map<Point, BigInteger> weights = new HashMap<>();
    for (int[] term : terms) {
      weights.merge(
          Point.of(new TwoStars(n, term[1], term[2], term[3]).enumerator()),
          BigInteger.valueOf(term[0]),
          BigInteger::add);
    }
    return new Membership.Combination(weights);
  }

  private static List<TwoStars> all(int n) {
    List<TwoStars> all = new ArrayList<>();
    for (int i = 0; i <= n; i++) {
      for (int j = i; j <= n; j++) {
        for (int k = Math.max(0, i + j - n); k <= i; k++) {
          all.add(new TwoStars(n, i, j, k));
        }
      }
    }
    return all;
  }
}
