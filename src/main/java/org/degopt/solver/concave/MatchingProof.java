package org.degopt.solver.concave;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.degopt.proof.Proof;
import org.degopt.solver.IntList;

/** Writes the state in which a {@link Matching} ended as a proof. */
final class MatchingProof {
  private final Factor factor;
  private final int n;
  private final List<Proof.Cut> cuts = new ArrayList<>();

  private record Pending(Blossom cycle, int parent) {}

  private MatchingProof(Factor factor, ToLongFunction<Blossom> dual) {
    this.factor = factor;
    n = factor.graph.order();
    List<Pending> outerFirst = new ArrayList<>();
    collect(
        IntStream.range(0, n)
            .filter(v -> factor.nesting.top(v).head == v)
            .mapToObj(factor.nesting::top)
            .toList(),
        -1,
        dual,
        outerFirst);
    List<int[]> ownVertices = new ArrayList<>();
    for (int i = 0; i < outerFirst.size(); i++) {
      ownVertices.add(
          collect(List.of(outerFirst.get(i).cycle.children), i, dual, outerFirst).sorted());
    }
    for (int i = outerFirst.size() - 1; i >= 0; i--) {
      Blossom cycle = outerFirst.get(i).cycle;
      int parent = outerFirst.get(i).parent;
      cuts.add(
          new Proof.Cut(
              dual.applyAsLong(cycle),
              parent < 0 ? -1 : outerFirst.size() - 1 - parent,
              ownVertices.get(i),
              cycle.base < 0 ? new int[] {~cycle.base} : new int[0],
              cycle.base < 0 ? new int[0] : new int[] {cycle.base}));
    }
  }

  /** Returns the proof that no subgraph beats a factor with no needs, at its price on edges. */
  static Proof ofOptimum(Factor factor, Relaxation relaxation) {
    ToLongFunction<Blossom> dual = blossom -> blossom.dual(0);
    return new MatchingProof(factor, dual)
        .prices(2 * relaxation.unit(), dual, 2 * relaxation.edgePrice());
  }

  /** Returns the proof that trees which cannot grow will never meet their needs. */
  static Proof ofConflict(Factor factor) {
    ToLongFunction<Blossom> rate = blossom -> blossom.label;
    return new Proof.Impossible(new MatchingProof(factor, rate).prices(1, rate, 0));
  }

  /**
   * Adds the outermost cycles with a dual among some blossoms, and returns the vertices in none.
   */
  private static IntList collect(
      List<Blossom> blossoms, int parent, ToLongFunction<Blossom> dual, List<Pending> cycles) {
    IntList own = new IntList();
    Deque<Blossom> inside = new ArrayDeque<>(blossoms);
    while (!inside.isEmpty()) {
      Blossom blossom = inside.remove();
      if (blossom.isVertex()) {
        own.add(blossom.head);
      } else if (dual.applyAsLong(blossom) > 0) {
        cycles.add(new Pending(blossom, parent));
      } else {
        Collections.addAll(inside, blossom.children);
      }
    }
    return own;
  }

  private Proof prices(long unit, ToLongFunction<Blossom> dual, long perEdge) {
    long[] byVertex = new long[n];
    Arrays.setAll(byVertex, v -> dual.applyAsLong(factor.node(v)));
    boolean[] inCut = new boolean[n];
    for (Proof.Cut cut : cuts) {
      for (int v : cut.vertices()) {
        inCut[v] = true;
      }
    }
    IntList reference = new IntList();
    for (int e = 0; e < factor.chosen.length; e++) {
      if (factor.chosen[e] && (inCut[factor.graph.tail(e)] || inCut[factor.graph.head(e)])) {
        reference.add(e);
      }
    }
    return new Proof.Prices(unit, byVertex, perEdge, reference.toArray(), cuts, Proof.CEILING);
  }
}
