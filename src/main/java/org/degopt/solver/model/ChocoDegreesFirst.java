package org.degopt.solver.model;

import java.util.Optional;
import org.chocosolver.solver.search.SearchState;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;

/** Both steps of {@link DegreesFirst}, taken by Choco. */
record ChocoDegreesFirst(Losses losses) implements DegreesFirst {
  /** Where there are such edges, the rule of Havel and Hakimi finds them without failing. */
  private static final int MAX_FAILURES = 10;

  @Override
  public Optional<Relaxed> bestDegrees(Twins twins, Search search) {
    ChocoDegrees degrees = new ChocoDegrees(twins, losses, search.seed());
    var solver = degrees.solver();
    solver.addStopCriterion(search::isOver);
    Relaxed best = new Infeasible();
    while (solver.solve()) {
      best = degrees.solution();
    }
    return solver.getSearchState() == SearchState.TERMINATED ? Optional.of(best) : Optional.empty();
  }

  @Override
  public Optional<Subgraph> edges(Instance prescribed, Search search) {
    Losses none = Losses.of(prescribed).orElseThrow();
    ChocoModel model = new ChocoModel(prescribed, none, Formulation.STRONG, false, search.seed());
    model.solver().addStopCriterion(search::isOver);
    model.solver().limitFail(MAX_FAILURES);
    return model.solver().solve() ? Optional.of(model.subgraph()) : Optional.empty();
  }
}
