package org.degopt.solver.closedform;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.jspecify.annotations.Nullable;

/**
 * The subgraph G_n(i,j,k) of K_2,n: the two left vertices have degrees {@code i <= j} and k common
 * neighbours. Theorem 3.3 says which of them give the vertices of the bi-enumerator polytope.
 */
public record TwoStars(int n, int i, int j, int k) {
  /** Returns the graph with these degrees and the fewest common neighbours. */
  public static TwoStars apart(int n, int i, int j) {
    return new TwoStars(n, i, j, Math.max(0, i + j - n));
  }

  /** Returns the graphs of Theorem 3.3: those with equal degrees, then the others by i and j. */
  public static Stream<TwoStars> extremal(int n) {
    Stream<TwoStars> equal =
        IntStream.rangeClosed(0, n)
            .boxed()
            .flatMap(i -> Stream.of(new TwoStars(n, i, i, i), apart(n, i, i)).distinct());
    int below = (n + 1) / 2;
    return Stream.concat(
        equal,
        LongStream.range(0, (long) below * below)
            .mapToObj(t -> apart(n, (int) (t / below), n / 2 + 1 + (int) (t % below))));
  }

  /** Returns the number of vertices that Theorem 3.3 states. */
  public static long count(int n) {
    return (n + 1L) / 2 * ((n + 1) / 2) + 2L * n;
  }

  /** Returns the number of all bi-enumerators that Proposition 3.2 states. */
  public static BigInteger countAll(int n) {
    return (n % 2 == 0
            ? BigInteger.valueOf((n + 2L) * (n + 4)).multiply(BigInteger.valueOf(2L * n + 3))
            : BigInteger.valueOf((n + 1L) * (n + 3)).multiply(BigInteger.valueOf(2L * n + 7)))
        .divide(BigInteger.valueOf(24));
  }

  /**
   * Returns the best graph of Theorem 3.3 in O(n), or nothing if f and g forbid them all.
   *
   * <p>For {@code i < n/2 < j} the score is, up to terms without i, {@code f(i) + i (g(1) - g(0))}
   * while {@code i + j <= n}, and {@code f(i) + i (g(2) - g(1))} while {@code i + j >= n}. So the
   * best i for each j is a running maximum on either side of i = n - j.
   */
  static Optional<TwoStars> best(int n, DegreeFunction f, DegreeFunction g) {
    Best best = new Best(f, g);
    for (int i = 0; i <= n; i++) {
      best.offer(new TwoStars(n, i, i, i));
      best.offer(apart(n, i, i));
    }
    int last = (n + 1) / 2 - 1;
    int low = 0;
    int high = last;
    for (int t = 0; t <= last; t++) {
      best.offer(apart(n, t, n - t));
      if (g.allows(0) && g.allows(1)) {
        low = better(f, g.at(1) - g.at(0), low, t);
        best.offer(apart(n, low, n - t));
      }
      if (g.allows(1) && g.allows(2)) {
        high = better(f, g.at(2) - g.at(1), high, last - t);
        best.offer(apart(n, high, n - (last - t)));
      }
    }
    return Optional.ofNullable(best.graph);
  }

  /** Returns whichever of a and b has the greater {@code f(i) + slope * i}. */
  private static int better(DegreeFunction f, long slope, int a, int b) {
    return !f.allows(a) || (f.allows(b) && f.at(b) - f.at(a) > slope * (a - b)) ? b : a;
  }

  /** Returns the score under f on the left and g on the right, or FORBIDDEN. */
  long score(DegreeFunction f, DegreeFunction g) {
    if (!f.allows(i) || !f.allows(j)) {
      return DegreeFunction.FORBIDDEN;
    }
    long score = f.at(i) + f.at(j);
    for (int d = 0; d <= 2; d++) {
      if (rightCount(d) > 0) {
        if (!g.allows(d)) {
          return DegreeFunction.FORBIDDEN;
        }
        score += rightCount(d) * g.at(d);
      }
    }
    return score;
  }

  /** Returns the bi-enumerator b_n(i,j,k): left degrees 0..n, then right degrees 0..2. */
  public int[] enumerator() {
    int[] b = new int[n + 4];
    b[i]++;
    b[j]++;
    for (int d = 0; d <= 2; d++) {
      b[n + 1 + d] = rightCount(d);
    }
    return b;
  }

  /** Returns the edges, where the left vertices are 0 and 1 and the right ones 2..n+1. */
  public Subgraph graph() {
    return Subgraph.builder().addRun(0, 2, i + 1).addRun(1, 2 + i - k, 1 + i - k + j).build();
  }

  private int rightCount(int degree) {
    return degree == 0 ? n - (i + j) + k : degree == 1 ? i + j - 2 * k : k;
  }

  @Override
  public String toString() {
    return "G_" + n + "(" + i + "," + j + "," + k + ")";
  }

  private static final class Best {
    private final DegreeFunction f;
    private final DegreeFunction g;
    private @Nullable TwoStars graph;
    private long score = DegreeFunction.FORBIDDEN;

    Best(DegreeFunction f, DegreeFunction g) {
      this.f = f;
      this.g = g;
    }

    void offer(TwoStars candidate) {
      long value = candidate.score(f, g);
      if (value > score) {
        score = value;
        graph = candidate;
      }
    }
  }
}
