package org.degopt.solver.auto;

import java.util.List;
import java.util.stream.IntStream;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.solver.BruteForce;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.dp.DynamicProgram;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;

/** Picks the fastest exact method for an instance. */
public final class Auto implements Solver {
  /** More edges than this are not worth listing, which a complete host would need. */
  private static final int MAX_EDGES = 200_000_000;

  /**
   * The dynamic programs answer only at their end, so they must be quick to be preferred to flow
   * and search.
   */
  private static final double QUICK_STATES = 5e8;

  /** They are preferred to a model on the edges up to here. */
  private static final double MAX_STATES = 2e9;

  @Override
  public String name() {
    return "auto";
  }

  /** Returns the one named solver that would do all the work, or else this one. */
  public Solver choose(Instance instance) {
    if (ClosedForm.applies(instance)) {
      return new Priced();
    }
    double states = DynamicProgram.states(instance);
    if (instance.rankings().isEmpty() && !instance.limitsEdgeCount() && Envelopes.fits(instance)) {
      // Flow is quicker on concave functions, and gives a certificate.
      return states < QUICK_STATES && !isConcave(instance) ? new DynamicProgram() : this;
    }
    if (states < MAX_STATES) {
      return new DynamicProgram();
    }
    return instance.host().size() <= 16 ? new BruteForce() : new CpSat(Formulation.STRONG);
  }

  private static boolean isConcave(Instance instance) {
    return IntStream.range(0, instance.host().order())
        .mapToObj(instance::function)
        .allMatch(Priced::isConcave);
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    Solver chosen = choose(instance);
    if (!chosen.equals(this)) {
      return chosen.solve(instance, search).by(List.of(chosen.name()));
    }
    return instance.host().size() > MAX_EDGES
        ? Claim.unsupported(
            "no closed form applies, and the host has more than " + MAX_EDGES + " edges to list")
        : Pipeline.solve(instance, search);
  }
}
