package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.Optional;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;
import org.degopt.proof.Proof.Quantity;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.Arithmetic;

/**
 * Turns duals into the proof for a subproblem, with the bound that a checker will find. The unit is
 * the coarsest that does the job, since that keeps the numbers short.
 */
final class Leaves {
  /** Duals tend to be fractions with small denominators, which divide these. */
  private static final long[] UNITS = {1, 6, 120, 5040, 720_720, 720_720L << 10};

  /** What a subproblem proves if all else overflows. */
  private static final ProvenBound NOTHING = new ProvenBound(Long.MAX_VALUE, Proof.CEILING);

  private final Subproblem subproblem;
  private final Terms terms;

  Leaves(Subproblem subproblem) {
    this.subproblem = subproblem;
    terms = subproblem.terms();
  }

  /** Returns what is plain with no linear program. If all is decided, it is exact. */
  ProvenBound unpriced() {
    if (subproblem.isEmpty()) {
      return new ProvenBound(ProvenBound.INFEASIBLE, Proof.CEILING);
    }
    int order = terms.graph().order();
    if (terms.instance().limitsEdgeCount()) {
      Optional<ProvenBound> miscounted =
          refuted(Duals.perEdge(order, 1)).or(() -> refuted(Duals.perEdge(order, -1)));
      if (miscounted.isPresent()) {
        return miscounted.get();
      }
    }
    return priced(Duals.perEdge(order, 0), Long.MAX_VALUE);
  }

  /** Returns the first bound that is low enough, or else the best. */
  ProvenBound priced(Duals duals, long enough) {
    ProvenBound best = NOTHING;
    try {
      for (long unit : UNITS) {
        ExactPrices prices = new ExactPrices(terms, duals, unit, true);
        long bound = rounded(prices.total(subproblem));
        best = bound < best.bound() ? new ProvenBound(bound, prices.proof()) : best;
        if (bound <= enough) {
          break;
        }
      }
      return best;
    } catch (ArithmeticException e) {
      // A finer unit would overflow too.
      return best;
    }
  }

  /** Returns the proof that there is no solution, if the duals are one. */
  Optional<ProvenBound> refuted(Duals duals) {
    try {
      for (long unit : UNITS) {
        ExactPrices prices = new ExactPrices(terms, duals, unit, false);
        if (prices.total(subproblem) < 0) {
          Proof proof = new Proof.Impossible(prices.proof());
          return Optional.of(new ProvenBound(ProvenBound.INFEASIBLE, proof));
        }
      }
      return Optional.empty();
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** Rounds a total down to the scores that the subproblem's tables and weights can make. */
  private long rounded(long total) {
    if (total == ProvenBound.INFEASIBLE) {
      return total;
    }
    Graph graph = terms.graph();
    long step = 0;
    long some = 0;
    for (int e = 0; e < graph.size() && step != 1; e++) {
      step = Arithmetic.gcd(terms.instance().weight(e), step);
    }
    for (int v = 0; v < graph.order() && step != 1; v++) {
      int[] degrees = terms.degrees(v);
      int first = Arrays.binarySearch(degrees, subproblem.low(Quantity.DEGREE, v));
      some = Math.addExact(some, terms.scores(v)[first]);
      for (int i = first; i < degrees.length && subproblem.allows(v, degrees[i]); i++) {
        step = Arithmetic.gcd(terms.scores(v)[i] - terms.scores(v)[first], step);
      }
    }
    long excess = Math.floorMod(Math.subtractExact(total, some), Math.max(1, step));
    return Math.addExact(subproblem.constant(), Math.subtractExact(total, excess));
  }
}
