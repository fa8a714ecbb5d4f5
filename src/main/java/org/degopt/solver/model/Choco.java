package org.degopt.solver.model;

import java.util.List;
import java.util.Optional;
import org.chocosolver.solver.search.SearchState;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;

/** Choco's own encoding, solved on one thread with or without clause learning. */
public final class Choco implements Solver {
  /** Both variants are one search engine, so neither confirms the other. */
  private static final List<String> ENGINE = List.of("choco");

  private final Formulation formulation;
  private final boolean learning;

  public Choco(Formulation formulation, boolean learning) {
    this.formulation = formulation;
    this.learning = learning;
  }

  @Override
  public String name() {
    return learning ? "choco-lcg" : "choco";
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    Optional<String> tooLarge = Formulation.tooLarge(instance);
    if (tooLarge.isPresent()) {
      return Claim.unsupported(tooLarge.get());
    }
    Optional<Losses> losses = Losses.of(instance);
    if (losses.isEmpty()) {
      return Claim.unsupported(
          "the values are too far apart for Choco: shifted and divided by their common factor,"
              + " their ranges must total at most "
              + Losses.MAX_TOTAL
              + Formulation.FEWER_PLACES);
    }
    if (ChocoModel.hasEmptyDomain(instance)) {
      return Claim.infeasible().by(ENGINE);
    }
    return formulation
        .shortcut(new ChocoDegreesFirst(losses.get()), instance, search)
        .orElseGet(() -> solveWhole(instance, losses.get(), search))
        .by(ENGINE);
  }

  private Claim solveWhole(Instance instance, Losses losses, Search search) {
    ChocoModel model = new ChocoModel(instance, losses, formulation, learning, search.seed());
    var solver = model.solver();
    solver.addStopCriterion(search::isOver);
    Subgraph best = null;
    long score = 0;
    while (solver.solve()) {
      best = model.subgraph();
      score = model.score();
      search.listener().found(best);
    }
    // The search is exhausted only if it ended by itself: isObjectiveOptimal() does not say so.
    boolean exhausted = solver.getSearchState() == SearchState.TERMINATED;
    if (best == null) {
      return exhausted ? Claim.infeasible() : Claim.unknown(Claim.NO_BOUND);
    }
    return exhausted ? Claim.optimal(best, score) : Claim.feasible(best, Claim.NO_BOUND);
  }
}
