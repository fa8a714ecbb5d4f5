package org.degopt.solver.closedform;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;

/**
 * Solves K_n, K_1,n and K_2,n in O(n), under any labels, when each side has one function.
 *
 * <p>The score is linear in the degree enumerator, so a vertex of the enumerator polytope is best.
 * Forbidding a degree sets its count to zero, which selects a face, whose vertices are among the
 * polytope's.
 */
public final class ClosedForm implements Solver {
  @Override
  public String name() {
    return "closed-form";
  }

  /** Returns whether a closed form solves this instance. */
  public static boolean applies(Instance instance) {
    return method(instance).isPresent();
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    return method(instance)
        .map(Supplier::get)
        .orElseGet(
            () ->
                Claim.unsupported(
                    "the closed forms need K_n, K_1,n or K_2,n with one function per side, and no"
                        + " weights, edge count or ranks"));
  }

  private static Optional<Supplier<Claim>> method(Instance instance) {
    if (instance.isWeighted() || instance.limitsEdgeCount() || !instance.rankings().isEmpty()) {
      return Optional.empty();
    }
    Host host = instance.host();
    int order = host.order();
    if (order == 0) {
      return Optional.of(() -> Claim.optimal(Subgraph.builder().build(), 0));
    }
    Optional<DegreeFunction> f =
        host.isComplete()
            ? instance.sameFunction(IntStream.range(0, order).toArray())
            : Optional.empty();
    if (f.isPresent()) {
      return Optional.of(() -> complete(order, f.get()));
    }
    return host.completeBipartiteSide()
        .flatMap(
            side -> {
              int[] one = side.stream().toArray();
              int[] other = IntStream.range(0, order).filter(v -> !side.get(v)).toArray();
              return one.length <= other.length
                  ? bipartite(instance, one, other)
                  : bipartite(instance, other, one);
            });
  }

  private static Optional<Supplier<Claim>> bipartite(Instance instance, int[] left, int[] right) {
    Optional<DegreeFunction> f = instance.sameFunction(left);
    Optional<DegreeFunction> g = instance.sameFunction(right);
    if (left.length > 2 || f.isEmpty() || g.isEmpty()) {
      return Optional.empty();
    }
    IntUnaryOperator label = v -> v < left.length ? left[v] : right[v - left.length];
    return Optional.of(
        () ->
            left.length == 1
                ? star(right.length, f.get(), g.get(), label)
                : twoStars(right.length, f.get(), g.get(), label));
  }

  /** Theorem 2.1. */
  private static Claim complete(int n, DegreeFunction f) {
    return AlmostRegular.best(n, f)
        .map(best -> Claim.optimal(best.graph(), best.score(f)))
        .orElseGet(Claim::infeasible);
  }

  /** Proposition 3.1. */
  private static Claim star(int n, DegreeFunction f, DegreeFunction g, IntUnaryOperator label) {
    return Star.best(n, f, g)
        .map(best -> Claim.optimal(best.graph().relabel(label), best.score(f, g)))
        .orElseGet(Claim::infeasible);
  }

  /** Theorem 3.3. */
  private static Claim twoStars(int n, DegreeFunction f, DegreeFunction g, IntUnaryOperator label) {
    return TwoStars.best(n, f, g)
        .map(best -> Claim.optimal(best.graph().relabel(label), best.score(f, g)))
        .orElseGet(Claim::infeasible);
  }
}
