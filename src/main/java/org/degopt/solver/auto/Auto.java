package org.degopt.solver.auto;

import java.util.List;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.bound.PricedClosedForm;
import org.degopt.solver.auto.exact.CompleteHosts;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.dp.DynamicProgram;

/** Picks the fastest exact method for an instance. */
public final class Auto implements Solver {
  /** More edges than this are not worth listing, which a complete host would need. */
  private static final int MAX_EDGES = 200_000_000;

  /** Up to so many states, a dynamic program ends before anyone misses a first solution. */
  private static final long FEW_STATES = 30_000_000;

  /**
   * A solver for complete hosts, followed by the plan where that has a proof to add: on request, or
   * if matching finds one at once.
   */
  private record Shortcut(Solver solver, Method method) implements Solver {
    @Override
    public String name() {
      return solver.name();
    }

    @Override
    public Claim solve(Instance instance, Search search) {
      Claim claim = solver.solve(instance, search).by(List.of(name()));
      if (claim.proven() != null
          || instance.host().size() > MAX_EDGES
          || !(search.certify() || CompleteHosts.suitsMatching(instance))) {
        return claim;
      }
      Incumbent known = new Incumbent(instance, true);
      known.accept(claim, method);
      return Plan.solve(known, search);
    }
  }

  @Override
  public String name() {
    return "auto";
  }

  /** Returns the one named solver that would do the work, or else this one. */
  @Override
  public Solver choose(Instance instance) {
    if (ClosedForm.applies(instance)) {
      return new Shortcut(new PricedClosedForm(), Method.CLOSED_FORM);
    }
    return CompleteHosts.states(instance) < FEW_STATES
        ? new Shortcut(new DynamicProgram(), Method.DP)
        : this;
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    Solver chosen = choose(instance);
    if (!chosen.equals(this)) {
      return chosen.solve(instance, search);
    }
    return instance.host().size() > MAX_EDGES
        ? Claim.unsupported(
            "no closed form applies, and the host has more than " + MAX_EDGES + " edges to list")
        : Plan.solve(new Incumbent(instance, search.certify()), search);
  }
}
