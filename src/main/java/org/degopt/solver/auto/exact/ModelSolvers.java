package org.degopt.solver.auto.exact;

import org.degopt.problem.Claim;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.degopt.solver.model.LinearModel;
import org.degopt.solver.model.Scip;

/** CP-SAT and SCIP on the tight model of an instance, started from its best solution. */
public record ModelSolvers(Incumbent best) {
  /**
   * Runs CP-SAT afresh each round. It needs time to load a model, so the larger that is, the later
   * and the less.
   */
  public boolean cpSat(long effort, Search search) {
    long size = best.instance().host().size() + Formulation.rankedPairs(best.instance());
    if (Formulation.tooLarge(best.instance()).isPresent()) {
      return false;
    }
    if (800 * effort < Math.max(1, size)) {
      return true;
    }
    Claim claim =
        CpSat.solve(
            this::model,
            effort * Math.min(0.1, 300.0 / size),
            search
                .withThreads(Math.max(1, search.threads() - 1))
                .reportingTo(best.listener(Method.CPSAT)));
    best.accept(claim, Method.CPSAT);
    return claim.status() != Status.UNSUPPORTED;
  }

  /** Runs SCIP until the search is over, or CP-SAT where SCIP's floating point is too coarse. */
  public void toTheEnd(Search search) {
    if (Formulation.tooLarge(best.instance()).isPresent()) {
      return;
    }
    LinearModel model = model();
    if (Scip.canHold(model)) {
      best.accept(Scip.solve(() -> model, search), Method.SCIP);
    } else {
      Search alone = search.withThreads(1).reportingTo(best.listener(Method.CPSAT));
      best.accept(CpSat.solve(() -> model, Double.POSITIVE_INFINITY, alone), Method.CPSAT);
    }
  }

  /** Stands in for the models on a tiny host. */
  public boolean bruteForce(long effort, Search search) {
    best.accept(new BruteForce().solve(best.instance(), search), Method.BRUTE_FORCE);
    return false;
  }

  private LinearModel model() {
    return LinearModel.tight(best.instance(), best.solution());
  }
}
