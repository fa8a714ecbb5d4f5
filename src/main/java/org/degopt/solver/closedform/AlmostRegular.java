package org.degopt.solver.closedform;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;

/**
 * The graph G_n(r,s) on 0..n-1, in which vertex n-1 has degree s and the others have degree r. With
 * s = r it is the regular graph G_n(r). By Theorem 2.1, their enumerators are the vertices of the
 * degree enumerator polytope of K_n.
 */
public record AlmostRegular(int n, int r, int s) {
  /** Returns the graphs of Theorem 2.1: regular ones, then the others by r and s. */
  public static Stream<AlmostRegular> extremal(int n) {
    Stream<AlmostRegular> regular =
        IntStream.range(0, n)
            .filter(r -> n % 2 == 0 || r % 2 == 0)
            .mapToObj(r -> new AlmostRegular(n, r, r));
    if (n % 2 == 0) {
      return regular;
    }
    int half = n / 2;
    return Stream.concat(
        regular,
        LongStream.range(0, (long) half * (half + 1))
            .mapToObj(
                t ->
                    new AlmostRegular(
                        n, 2 * (int) (t / (half + 1)) + 1, 2 * (int) (t % (half + 1)))));
  }

  /** Returns the number of vertices that Theorem 2.1 states. */
  public static long count(int n) {
    return n % 2 == 0 ? n : (n + 1L) / 2 * ((n + 1) / 2);
  }

  /** Returns the best graph of Theorem 2.1 in O(n), or nothing if f forbids them all. */
  static Optional<AlmostRegular> best(int n, DegreeFunction f) {
    int r = 0;
    int s = 0;
    for (int d = 1; d < n; d++) {
      if (f.at(d) > f.at(r)) {
        r = d;
      }
      if (d % 2 == 0 && f.at(d) > f.at(s)) {
        s = d;
      }
    }
    AlmostRegular best =
        n % 2 == 0
            ? new AlmostRegular(n, r, r)
            : new AlmostRegular(n, f.at(r) > f.at(s) ? r : s, s);
    return f.allows(best.s) ? Optional.of(best) : Optional.empty();
  }

  /** Returns the sum of f over the degrees, both of which f must allow. */
  long score(DegreeFunction f) {
    return (n - 1) * f.at(r) + f.at(s);
  }

  /** Returns the degree enumerator, for the degrees 0..n-1. */
  public int[] enumerator() {
    int[] e = new int[n];
    e[r] += n - 1;
    e[s]++;
    return e;
  }

  /**
   * Returns the edges. The vertices lie on a circle, each joined to the r/2 nearest on either side
   * and, for odd r, to the opposite one. If s differs from r, vertex n-1 stays off the circle and
   * subdivides s/2 of those diameters.
   */
  public Subgraph graph() {
    int circle = r == s ? n : n - 1;
    int subdivided = r == s ? 0 : s / 2;
    int reach = r / 2;
    int opposite = circle / 2;
    Subgraph.Builder edges = Subgraph.builder();
    for (int u = 0; u < circle; u++) {
      edges.addRun(u, u + 1, Math.min(u + reach, circle - 1));
      if (r % 2 == 1 && u >= subdivided && u < opposite) {
        edges.add(u, u + opposite);
      }
      edges.addRun(u, u + circle - reach, circle - 1);
      if (subdivided > 0 && u % opposite < subdivided) {
        edges.add(u, n - 1);
      }
    }
    return edges.build();
  }

  @Override
  public String toString() {
    return "G_" + n + "(" + r + (r == s ? "" : "," + s) + ")";
  }
}
