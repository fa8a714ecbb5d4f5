package org.degopt.theorems;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.degopt.graph.Subgraph;
import org.degopt.polytope.Point;
import org.degopt.polytope.Polytope;
import org.degopt.solver.closedform.AlmostRegular;
import org.degopt.theorems.Characterization.Extremal;
import org.degopt.theorems.Statement.Route;

/** Section 2 of the paper: K_n. */
final class CompleteGraphs {
  private CompleteGraphs() {}

  static List<Statement> statements(CheckContext context) {
    int upTo = context.reach.completeUpTo();
    List<Integer> sizes = context.reach.modelSizes();
    IntFunction<Characterization> claim =
        n ->
            new Characterization(
                "K" + n,
                context.paper.complete().apply(n).<Extremal>map(Vertex::new).toList(),
                AlmostRegular.count(n));
    return List.of(
        context.theorem(
            "theorem-2.1",
            "the vertices for K_n come from regular and almost regular graphs",
            upTo,
            sizes,
            claim,
            "",
            (polytope, n) -> {}),
        context.corollary(
            "corollary-2.2", "the best of those graphs is optimal on K_n", upTo, sizes, claim),
        new Statement(
            "proposition-2.3",
            "K_2k+1 has at least C(2k,k) enumerators",
            List.of(
                new Route(
                    "complete",
                    "the count of all enumerators; the proof's graphs",
                    Reach.upTo(1, upTo).stream().filter(n -> n % 2 == 1).toList(),
                    n -> checkCount(context.polytope("K" + n), n / 2)))));
  }

  private record Vertex(AlmostRegular claim) implements Extremal {
    @Override
    public String name() {
      return claim.toString();
    }

    @Override
    public String branch() {
      return claim.r() == claim.s()
          ? "regular " + claim.r() % 2
          : "almost regular " + Math.min(claim.s(), 2);
    }

    @Override
    public int[] enumerator() {
      return claim.enumerator();
    }

    @Override
    public Subgraph graph() {
      return claim.graph();
    }

    /** The proof takes 1_r for a regular graph, and 2 1_r + 1_s for the others. */
    @Override
    public long[] coefficients() {
      long[] f = new long[claim.n()];
      f[claim.r()] = 2;
      f[claim.s()] = 1;
      return f;
    }
  }

  private static void checkCount(Polytope polytope, int k) {
    String command = "./degopt polytope K" + (2 * k + 1);
    long binomial = 1;
    for (int i = 1; i <= k; i++) {
      binomial = binomial * (k + i) / i;
    }
    Set<Point> built =
        IntStream.range(0, 1 << (2 * k))
            .filter(choice -> Integer.bitCount(choice) == k)
            .mapToObj(choice -> polytope.space().of(graph(k, choice)))
            .collect(Collectors.toSet());
    CheckFailure.requireEqual(
        "the number of distinct enumerators that the proof builds",
        (long) built.size(),
        binomial,
        command);
    CheckFailure.require(
        Set.copyOf(polytope.points()).containsAll(built),
        () -> "the proof builds an enumerator that the enumeration lacks",
        command);
  }

  /**
   * The proof's graph for a choice of k of the numbers 1..2k: a clique on the even vertices, and
   * for each number not chosen an odd vertex, whose degree is how many chosen numbers come before
   * it.
   */
  private static Subgraph graph(int k, int choice) {
    Subgraph.Builder edges = Subgraph.builder();
    for (int a = 0; a <= k; a++) {
      for (int b = 0; b < a; b++) {
        edges.add(2 * a, 2 * b);
      }
    }
    int odd = 1;
    for (int position = 0; position < 2 * k; position++) {
      if ((choice >> position & 1) == 0) {
        for (int i = 0; i < Integer.bitCount(choice & ((1 << position) - 1)); i++) {
          edges.add(odd, 2 * i);
        }
        odd += 2;
      }
    }
    return edges.build();
  }
}
