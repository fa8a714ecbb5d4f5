package org.degopt.solver.auto.bound;

import java.math.BigDecimal;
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
import org.degopt.solver.closedform.ClosedForm;

/**
 * The closed forms, with prices that prove the answer if the host is K_m,n and both functions are
 * concave. By symmetry one price p serves the whole left side and -p the right, and any p at which
 * every vertex likes its degree best will do.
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
    Subgraph subgraph = claim.subgraph();
    Host host = instance.host();
    if (subgraph == null || (host.isComplete() && host.order() > 2)) {
      return claim;
    }
    return claim.with(
        host.completeBipartiteSide()
            .flatMap(left -> prices(instance, left, subgraph.degrees(host.order())))
            .orElse(null));
  }

  private static Optional<Certificate> prices(Instance instance, BitSet left, int[] degrees) {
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
    BigDecimal price = BigDecimal.valueOf(Math.max(low, high));
    BigDecimal negated = price.negate();
    return Optional.of(
        new Certificate.Prices(
            IntStream.range(0, degrees.length)
                .mapToObj(v -> left.get(v) ? price : negated)
                .toList()));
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
