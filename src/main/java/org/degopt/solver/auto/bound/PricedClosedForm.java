package org.degopt.solver.auto.bound;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.closedform.ClosedForm;

/**
 * The closed forms, with their proofs. On K_n that is the handshake lemma. On K_m,n with concave
 * functions it is prices: by symmetry one price p serves the whole left side and -p the right, and
 * any p at which every vertex likes its degree best will do.
 */
public final class PricedClosedForm implements Solver {
  private final Solver closedForm = new ClosedForm();

  @Override
  public String name() {
    return closedForm.name();
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    Claim claim = closedForm.solve(instance, search);
    if (claim.status() == Status.UNSUPPORTED) {
      return claim;
    }
    Subgraph subgraph = claim.subgraph();
    Host host = instance.host();
    if (host.isComplete()
        && (host.order() != 2 || instance.function(0).equals(instance.function(1)))) {
      return claim.provenBy(
          new ProvenBound(
              subgraph == null ? ProvenBound.INFEASIBLE : claim.bound(), new Proof.Handshake()));
    }
    if (subgraph == null) {
      return claim;
    }
    return host.completeBipartiteSide()
        .flatMap(left -> prices(instance, left, subgraph.degrees(host.order())))
        .map(
            prices ->
                claim
                    .with(
                        new Certificate.Prices(
                            Arrays.stream(prices).mapToObj(BigDecimal::valueOf).toList()))
                    .provenBy(
                        new ProvenBound(
                            claim.bound(), new Proof.Prices(1, prices, 0, Proof.CEILING))))
        .orElse(claim);
  }

  private static Optional<long[]> prices(Instance instance, BitSet left, int[] degrees) {
    if (!isConcave(instance.function(left.nextSetBit(0)))
        || !isConcave(instance.function(left.nextClearBit(0)))) {
      return Optional.empty();
    }
    long low = Long.MIN_VALUE;
    long high = 0;
    for (int v = 0; v < degrees.length; v++) {
      DegreeFunction f = instance.function(v);
      int k = degrees[v];
      int up = left.get(v) ? k + 1 : k - 1;
      int down = 2 * k - up;
      low = f.allows(up) ? Math.max(low, f.at(up) - f.at(k)) : low;
      high = f.allows(down) ? Math.min(high, f.at(k) - f.at(down)) : high;
    }
    long price = Math.max(low, high);
    return Optional.of(
        IntStream.range(0, degrees.length).mapToLong(v -> left.get(v) ? price : -price).toArray());
  }

  private static boolean isConcave(DegreeFunction f) {
    for (int k = f.lowest() + 1; k < f.highest(); k++) {
      if (!f.allows(k) || !f.allows(k + 1) || f.at(k + 1) - f.at(k) > f.at(k) - f.at(k - 1)) {
        return false;
      }
    }
    return true;
  }
}
