package org.degopt.solver.auto.branch;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;
import org.degopt.proof.Proof.Quantity;
import org.degopt.proof.ProvenBound;

/**
 * Duals, rounded to whole numbers of a unit. Any prices at all give a bound: once they are paid,
 * each edge decides alone, and each vertex takes the degree and the edges that suit it best. Every
 * method throws {@link ArithmeticException} if a sum does not fit a long.
 */
final class ExactPrices {
  private final Terms terms;
  private final Graph graph;
  private final long unit;

  /** What one score is worth: the unit, or 0 if only the prices count. */
  private final long factor;

  private final long[] byVertex;
  private final long perEdge;
  private final List<Proof.Cut> cuts = new ArrayList<>();

  /** What the tail and the head of each edge pay it, at 2e and 2e + 1. */
  private final long[] byEnd;

  /** What the cuts add to each edge if it is chosen. */
  private final long[] edgeBonus;

  /** What the cuts add to each vertex at an even and an odd degree, at 2v and 2v + 1. */
  private final long[] parityBonus;

  private long constant;

  /** If it is not scored, the tables and weights count for nothing. */
  ExactPrices(Terms terms, Duals duals, long unit, boolean scored) {
    factor = scored ? unit : 0;
    this.terms = terms;
    this.unit = unit;
    graph = terms.graph();
    byVertex = Arrays.stream(duals.byVertex()).mapToLong(this::whole).toArray();
    perEdge = whole(duals.perEdge());
    byEnd = new long[2 * graph.size()];
    edgeBonus = new long[graph.size()];
    parityBonus = new long[2 * graph.order()];
    for (Duals.Multiple multiple : duals.multiples()) {
      long multiplier = whole(multiple.multiplier());
      if (multiple.inequality() instanceof Inequality.Hull hull) {
        for (int e : hull.edges()) {
          add(byEnd, end(e, hull.vertex()), hull.complement() ? multiplier : -multiplier);
        }
      } else if (multiplier > 0) {
        addCut((Inequality.Parity) multiple.inequality(), multiplier);
      }
    }
    for (int e = 0; e < graph.size(); e++) {
      if (terms.tiedTo(e) != Terms.LOOSE) {
        // The vertex decides for the edge, so it takes what the edge gains.
        add(byEnd, end(e, terms.tiedTo(e)), Math.negateExact(gain(e)));
      }
    }
  }

  /**
   * Returns the most that the terms of a subproblem can total, rounded down, or {@link
   * ProvenBound#INFEASIBLE} if some vertex has no choice.
   */
  long total(Subproblem subproblem) {
    int size = perEdge > 0 ? subproblem.low(Quantity.SIZE, 0) : subproblem.high(Quantity.SIZE, 0);
    long total = subtractExact(constant, multiplyExact(perEdge, size));
    for (int e = 0; e < graph.size(); e++) {
      long gain = gain(e);
      int chosen = gain > 0 ? subproblem.high(Quantity.EDGE, e) : subproblem.low(Quantity.EDGE, e);
      total = addExact(total, chosen * gain);
    }
    for (int v = 0; v < graph.order(); v++) {
      long best = bestChoice(subproblem, v);
      if (best == ProvenBound.INFEASIBLE) {
        return best;
      }
      total = addExact(total, best);
    }
    return Math.floorDiv(total, unit);
  }

  /** The cuts state their patterns against the empty subgraph. */
  Proof proof() {
    int[] edges =
        IntStream.range(0, graph.size())
            .filter(e -> byEnd[2 * e] != 0 || byEnd[2 * e + 1] != 0)
            .toArray();
    Proof ends =
        new Proof.Ends(
            edges,
            Arrays.stream(edges).mapToLong(e -> byEnd[2 * e]).toArray(),
            Arrays.stream(edges).mapToLong(e -> byEnd[2 * e + 1]).toArray());
    long[] listed = Arrays.stream(byVertex).allMatch(price -> price == 0) ? new long[0] : byVertex;
    return new Proof.Prices(unit, listed, perEdge, new int[0], List.copyOf(cuts), ends);
  }

  /** Returns what an end pays its edge, beyond the price of the vertex. */
  long byEnd(int e, int v) {
    return byEnd[end(e, v)];
  }

  /** Returns what the i-th of its degrees is worth to a vertex, before it pays for the ends. */
  long worth(int v, int i) {
    int k = terms.degrees(v)[i];
    long gain = addExact(multiplyExact(factor, terms.scores(v)[i]), parityBonus[2 * v + k % 2]);
    return subtractExact(gain, multiplyExact(byVertex[v], k));
  }

  /** Returns what an edge gains if it is chosen. */
  long gain(int e) {
    return addExact(multiplyExact(factor, terms.instance().weight(e)), paidTo(e));
  }

  private long paidTo(int e) {
    long byVertices = addExact(byVertex[graph.tail(e)], byVertex[graph.head(e)]);
    long byEnds = addExact(byEnd[2 * e], byEnd[2 * e + 1]);
    return addExact(addExact(byVertices, byEnds), addExact(perEdge, edgeBonus[e]));
  }

  /** A vertex takes the edges that it must, and then the cheapest. */
  private long bestChoice(Subproblem subproblem, int v) {
    long[] prices = new long[graph.degree(v)];
    int open = 0;
    int forced = 0;
    long paid = 0;
    for (int i = 0; i < prices.length; i++) {
      int e = graph.edgeAt(v, i);
      if (subproblem.isOpen(Quantity.EDGE, e)) {
        prices[open++] = byEnd[end(e, v)];
      } else if (subproblem.low(Quantity.EDGE, e) == 1) {
        forced++;
        paid = addExact(paid, byEnd[end(e, v)]);
      }
    }
    Arrays.sort(prices, 0, open);
    long best = ProvenBound.INFEASIBLE;
    int taken = 0;
    for (int i = 0; i < terms.degrees(v).length; i++) {
      int k = terms.degrees(v)[i];
      if (k >= forced && k <= forced + open && subproblem.allows(v, k)) {
        while (forced + taken < k) {
          paid = addExact(paid, prices[taken++]);
        }
        best = Math.max(best, subtractExact(worth(v, i), paid));
      }
    }
    return best;
  }

  private void addCut(Inequality.Parity cut, long multiplier) {
    cuts.add(new Proof.Cut(multiplier, -1, cut.members(), cut.odd(), cut.taken()));
    constant = addExact(constant, multiplyExact(multiplier, cut.taken().length - 1));
    for (int v : cut.members()) {
      add(parityBonus, 2 * v + (Arrays.binarySearch(cut.odd(), v) >= 0 ? 0 : 1), multiplier);
    }
    for (int e : cut.taken()) {
      add(edgeBonus, e, -multiplier);
    }
    for (int e : cut.left()) {
      add(edgeBonus, e, multiplier);
    }
  }

  private int end(int e, int v) {
    return graph.tail(e) == v ? 2 * e : 2 * e + 1;
  }

  private long whole(double price) {
    double units = price * (double) unit;
    if (!(Math.abs(units) < 0x1p61)) {
      throw new ArithmeticException("a price does not fit a long");
    }
    return Math.round(units);
  }

  private static void add(long[] sums, int i, long amount) {
    sums[i] = addExact(sums[i], amount);
  }
}
