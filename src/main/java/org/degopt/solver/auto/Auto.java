package org.degopt.solver.auto;

import java.util.List;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;

/** Picks the fastest exact method for an instance. */
public final class Auto implements Solver {
  @Override
  public String name() {
    return "auto";
  }

  /** Returns the one named solver that would do all the work, or else this one. */
  public Solver choose(Instance instance) {
    return ClosedForm.applies(instance) ? new ClosedForm() : new CpSat(Formulation.STRONG);
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    Solver chosen = choose(instance);
    return chosen.solve(instance, search).by(List.of(chosen.name()));
  }
}
