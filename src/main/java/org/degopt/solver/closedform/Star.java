package org.degopt.solver.closedform;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;

/**
 * The subgraph of K_1,n whose centre has degree k. By Proposition 3.1, each gives a vertex of the
 * polytope.
 */
public record Star(int n, int k) {
  /** Returns the best star, or nothing if f and g forbid them all. */
  static Optional<Star> best(int n, DegreeFunction f, DegreeFunction g) {
    return IntStream.rangeClosed(0, n)
        .filter(k -> f.allows(k) && (k == n || g.allows(0)) && (k == 0 || g.allows(1)))
        .mapToObj(k -> new Star(n, k))
        .max(Comparator.comparingLong(star -> star.score(f, g)));
  }

  /** Returns the score under f and g, which must allow the degrees that occur. */
  long score(DegreeFunction f, DegreeFunction g) {
    return f.at(k) + (n - k) * g.at(0) + k * g.at(1);
  }

  /** Returns the bi-enumerator: left degrees 0..n, then right degrees 0..1. */
  public int[] enumerator() {
    int[] b = new int[n + 3];
    b[k] = 1;
    b[n + 1] = n - k;
    b[n + 2] = k;
    return b;
  }

  /** Returns the edges, where the centre is vertex 0. */
  public Subgraph graph() {
    return Subgraph.builder().addRun(0, 1, k).build();
  }
}
