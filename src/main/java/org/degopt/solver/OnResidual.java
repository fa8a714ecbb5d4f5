package org.degopt.solver;

import java.util.List;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.residual.Residual;
import org.jspecify.annotations.Nullable;

/**
 * Makes any solver respect required and forbidden edges, by giving it the {@link Residual}. Scores
 * and proofs mean the same there, so only subgraphs and vertices need translating.
 */
public record OnResidual(Solver solver) implements Solver {
  private record Lifting(Residual residual, Search.Listener listener) implements Search.Listener {
    @Override
    public void found(Subgraph subgraph) {
      listener.found(residual.lift(subgraph));
    }

    @Override
    public void found(Subgraph subgraph, String method) {
      listener.found(residual.lift(subgraph), method);
    }

    @Override
    public void bounded(long bound) {
      listener.bounded(bound);
    }

    @Override
    public void bounded(long bound, String method) {
      listener.bounded(bound, method);
    }

    @Override
    public void spent(String method, double seconds) {
      listener.spent(method, seconds);
    }
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Solver choose(Instance instance) {
    return new OnResidual(solver.choose(Residual.of(instance).plain()));
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    if (!instance.hasFixedEdges()) {
      return solver.solve(instance, search);
    }
    Residual residual = Residual.of(instance);
    search.listener().bounded(residual.plain().ceiling());
    Subgraph start = search.start();
    Claim claim =
        solver.solve(
            residual.plain(),
            search
                .withStart(start == null ? null : residual.lower(start))
                .reportingTo(new Lifting(residual, search.listener())));
    return new Claim(
        claim.status(),
        claim.subgraph() == null ? null : residual.lift(claim.subgraph()),
        claim.bound(),
        claim.methods(),
        withoutStubs(claim.certificate(), instance.host().order()),
        claim.status() == Status.UNSUPPORTED
                && (instance.host().isComplete()
                    || instance.host().completeBipartiteSide().isPresent())
            ? claim.message() + "; required and forbidden edges do not count as part of the host"
            : claim.message(),
        claim.proven());
  }

  private static @Nullable Certificate withoutStubs(@Nullable Certificate certificate, int order) {
    if (certificate instanceof Certificate.Prices prices) {
      return new Certificate.Prices(prices.byVertex().stream().limit(order).toList());
    }
    if (certificate instanceof Certificate.Conflict conflict) {
      List<Integer> vertices = conflict.vertices().stream().filter(v -> v < order).toList();
      return vertices.isEmpty() ? null : new Certificate.Conflict(vertices);
    }
    return null;
  }
}
