package org.degopt.solver.auto.branch;

import static java.lang.Math.addExact;
import static java.lang.Math.subtractExact;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.degopt.graph.Graph;
import org.degopt.proof.ProvenBound;

/**
 * What each single decision costs against the bound of some prices: a degree at a vertex, and an
 * edge taken or left. An edge counts with what its two ends must give up for it. No subgraph scores
 * more than the bound less the regret of any of its decisions.
 */
final class Regrets {
  /** The regret of one score. Duals tend to have small denominators, which divide it. */
  static final long UNIT = 720_720;

  /** The regret of what no subgraph does. */
  private static final long NEVER = Long.MAX_VALUE / 4;

  private final long bound;
  private final long[][] ofDegree;
  private final long[] ofTaking;
  private final long[] ofLeaving;

  private Regrets(Terms terms, ExactPrices prices, long bound) {
    this.bound = bound;
    Graph graph = terms.graph();
    ofDegree = new long[graph.order()][];
    ofTaking = new long[graph.size()];
    ofLeaving = new long[graph.size()];
    Arrays.setAll(ofTaking, e -> Math.min(NEVER, Math.max(0, Math.negateExact(prices.gain(e)))));
    Arrays.setAll(ofLeaving, e -> Math.min(NEVER, Math.max(0, prices.gain(e))));
    for (int v = 0; v < graph.order(); v++) {
      addVertex(terms, prices, v);
    }
  }

  /** Returns nothing if a sum does not fit a long, or some vertex has no choice. */
  static Optional<Regrets> of(Subproblem whole, Duals duals) {
    try {
      ExactPrices prices = new ExactPrices(whole.terms(), duals, UNIT, true);
      long total = prices.total(whole);
      return total == ProvenBound.INFEASIBLE
          ? Optional.empty()
          : Optional.of(new Regrets(whole.terms(), prices, addExact(whole.constant(), total)));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** Returns the bound, in scores. */
  long bound() {
    return bound;
  }

  /** Returns the greater of the two regrets of each edge. */
  LongStream ofChanges() {
    return IntStream.range(0, ofTaking.length).mapToLong(e -> Math.max(ofTaking[e], ofLeaving[e]));
  }

  /** Returns the regret of the i-th of a vertex's degrees. */
  long ofDegree(int v, int i) {
    return ofDegree[v][i];
  }

  long ofEdge(int e, boolean taken) {
    return taken ? ofTaking[e] : ofLeaving[e];
  }

  /**
   * At degree k a vertex takes its k cheapest edges, so a decision on one swaps it with the k-th or
   * the next.
   */
  private void addVertex(Terms terms, ExactPrices prices, int v) {
    Graph graph = terms.graph();
    int[] degrees = terms.degrees(v);
    long[] sorted = new long[graph.degree(v)];
    Arrays.setAll(sorted, i -> prices.byEnd(graph.edgeAt(v, i), v));
    Arrays.sort(sorted);
    long[] worth = new long[degrees.length];
    long paid = 0;
    for (int i = 0, taken = 0; i < degrees.length; i++) {
      while (taken < degrees[i]) {
        paid = addExact(paid, sorted[taken++]);
      }
      worth[i] = subtractExact(prices.worth(v, i), paid);
    }
    long most = Arrays.stream(worth).max().orElse(0);
    ofDegree[v] =
        Arrays.stream(worth).map(own -> Math.min(NEVER, subtractExact(most, own))).toArray();
    for (int j = 0; j < sorted.length; j++) {
      int e = graph.edgeAt(v, j);
      long price = prices.byEnd(e, v);
      long taking = NEVER;
      long leaving = NEVER;
      for (int i = 0; i < degrees.length; i++) {
        int k = degrees[i];
        if (k > 0) {
          taking =
              Math.min(
                  taking,
                  addExact(ofDegree[v][i], Math.max(0, subtractExact(price, sorted[k - 1]))));
        }
        if (k < sorted.length) {
          leaving =
              Math.min(
                  leaving, addExact(ofDegree[v][i], Math.max(0, subtractExact(sorted[k], price))));
        }
      }
      ofTaking[e] += taking;
      ofLeaving[e] += leaving;
    }
  }
}
