package org.degopt.solver.auto.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;

/**
 * Carries a bound by prices over to the same instance with other allowed degrees. Any prices give a
 * bound there too, and only the vertices' share of it changes.
 */
final class Extrapolation {
  private final Instance solved;
  private final long step;
  private final long bound;
  private final Proof proof;
  private final List<Shares> sides;

  /** What some prices pay each vertex for an odd degree, beyond what they pay for an even one. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Shares(Proof.Prices prices, long[] forOdd) {}

  private Extrapolation(Incumbent best, long bound, Proof proof, List<Proof.Prices> prices) {
    solved = best.instance();
    step = best.step();
    this.bound = bound;
    this.proof = proof;
    sides = prices.stream().map(side -> shares(solved.host().graph(), side)).toList();
  }

  /** Returns that of an instance's proof, if it is prices alone, for each side of an edge count. */
  static Optional<Extrapolation> of(Incumbent best) {
    Incumbent.Evidence evidence = best.evidence();
    Proof proof = evidence.proof().get();
    List<Proof.Prices> prices = new ArrayList<>();
    for (Proof side :
        proof instanceof Proof.Cases cases && cases.quantity() == Proof.Quantity.SIZE
            ? List.of(cases.atMost(), cases.above())
            : List.of(proof)) {
      if (side instanceof Proof.Prices given
          && given.then().equals(Proof.CEILING)
          && given.byVertex().length > 0) {
        prices.add(given);
      } else if (!side.equals(Proof.CEILING)) {
        return Optional.empty();
      }
    }
    return prices.isEmpty() || evidence.bound() == ProvenBound.INFEASIBLE
        ? Optional.empty()
        : Optional.of(new Extrapolation(best, evidence.bound(), proof, prices));
  }

  /** Returns the bound for other functions, each of which allows some degree. */
  Incumbent.Evidence at(DegreeFunction[] functions) {
    try {
      long most = sides.stream().mapToLong(side -> change(side, functions)).max().orElseThrow();
      return new Incumbent.Evidence(Math.addExact(bound, most), () -> proof);
    } catch (ArithmeticException overflow) {
      return Incumbent.Evidence.NONE;
    }
  }

  /** The bound was rounded down, so nearly a whole step may come back. */
  private long change(Shares side, DegreeFunction[] functions) {
    long change = -1;
    for (int v = 0; v < functions.length; v++) {
      long share =
          Math.subtractExact(share(side, v, functions[v]), share(side, v, solved.function(v)));
      change = Math.addExact(change, share);
    }
    return Math.addExact(step, Math.floorDiv(change, side.prices.unit()));
  }

  private long share(Shares side, int v, DegreeFunction f) {
    long best = Long.MIN_VALUE;
    for (int k = f.lowest(); k <= f.highest(); k++) {
      if (f.allows(k)) {
        long value = Math.multiplyExact(f.at(k) - solved.function(v).max(), side.prices.unit());
        long paid = Math.multiplyExact(side.prices.byVertex()[v], k);
        best =
            Math.max(best, Math.addExact(Math.subtractExact(value, paid), k % 2 * side.forOdd[v]));
      }
    }
    return best;
  }

  private static Shares shares(Graph graph, Proof.Prices prices) {
    List<Proof.Cut> cuts = prices.cuts();
    long[] around = new long[cuts.size()];
    long[] forOdd = new long[graph.order()];
    for (int i = cuts.size() - 1; i >= 0; i--) {
      Proof.Cut cut = cuts.get(i);
      around[i] = cut.multiplier() + (cut.parent() < 0 ? 0 : around[cut.parent()]);
      for (int v : cut.vertices()) {
        forOdd[v] += around[i];
      }
      for (int v : cut.pivotVertices()) {
        forOdd[v] -= 2 * cut.multiplier();
      }
    }
    for (int e : prices.reference()) {
      forOdd[graph.tail(e)] = -forOdd[graph.tail(e)];
      forOdd[graph.head(e)] = -forOdd[graph.head(e)];
    }
    return new Shares(prices, forOdd);
  }
}
