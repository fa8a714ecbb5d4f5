package org.degopt.solver.auto;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.bound.PricedClosedForm;
import org.degopt.solver.auto.reduce.Coarsening;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.dp.DynamicProgram;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;

/** Picks the fastest exact method for an instance. */
public final class Auto implements Solver {
  /** More edges than this are not worth listing, which a complete host would need. */
  private static final int MAX_EDGES = 200_000_000;

  private static final int MAX_BRUTE_FORCE_EDGES = 16;

  /**
   * The dynamic programs have no solution before they end, so they get a few seconds' worth of
   * states.
   */
  private static final long DYNAMIC_BUDGET = 300_000_000;

  @Override
  public String name() {
    return "auto";
  }

  /** Returns the one named solver that would do all the work, or else this one. */
  @Override
  public Solver choose(Instance instance) {
    if (ClosedForm.applies(instance)) {
      return new PricedClosedForm();
    }
    if (suitsDynamicProgram(instance)) {
      return DynamicProgram.states(instance) < DYNAMIC_BUDGET ? new DynamicProgram() : this;
    }
    return suitsPipeline(instance) || needsCoarsening(instance) ? this : model(instance);
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    Solver chosen = choose(instance);
    if (!chosen.equals(this)) {
      return by(chosen, instance, search);
    }
    if (!suitsDynamicProgram(instance)) {
      return onEdges(instance, search);
    }
    Claim swept = DynamicProgram.solve(instance, DYNAMIC_BUDGET, search).by(List.of("dp"));
    if (swept.status().isProof()) {
      return swept;
    }
    // Its bound has gone to the listener, so a proof may rest on it.
    Claim claim = onEdges(instance, search);
    return swept.status() == Status.UNSUPPORTED
        ? claim
        : claim.by(Stream.concat(swept.methods().stream(), claim.methods().stream()).toList());
  }

  private static Claim onEdges(Instance instance, Search search) {
    if (!suitsPipeline(instance)) {
      return needsCoarsening(instance)
          ? Coarsening.solve(instance, search, Auto::onEdges)
          : by(model(instance), instance, search);
    }
    return instance.host().size() > MAX_EDGES
        ? Claim.unsupported(
            "no closed form applies, and the host has more than " + MAX_EDGES + " edges to list")
        : Plan.solve(instance, search);
  }

  private static Claim by(Solver solver, Instance instance, Search search) {
    return solver.solve(instance, search).by(List.of(solver.name()));
  }

  private static Solver model(Instance instance) {
    return instance.host().size() <= MAX_BRUTE_FORCE_EDGES
        ? new BruteForce()
        : new CpSat(Formulation.STRONG);
  }

  private static boolean needsCoarsening(Instance instance) {
    return instance.host().size() > MAX_BRUTE_FORCE_EDGES && Coarsening.isNeeded(instance);
  }

  private static boolean suitsPipeline(Instance instance) {
    return instance.rankings().isEmpty() && !instance.limitsEdgeCount() && Envelopes.fits(instance);
  }

  /** On concave functions flow is quicker, and gives a certificate. */
  private static boolean suitsDynamicProgram(Instance instance) {
    return Double.isFinite(DynamicProgram.states(instance))
        && !(suitsPipeline(instance)
            && IntStream.range(0, instance.host().order())
                .mapToObj(instance::function)
                .allMatch(PricedClosedForm::isConcave));
  }
}
