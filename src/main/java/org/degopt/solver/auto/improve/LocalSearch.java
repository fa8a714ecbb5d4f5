package org.degopt.solver.auto.improve;

import java.util.SplittableRandom;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Reduced;

/**
 * Walks and repairs on one working subgraph of the reduced instance, which other techniques may
 * share.
 */
public final class LocalSearch implements Technique {
  private static final int PATIENCE = 2;

  private final Incumbent best;
  private final Reduced reduced;
  private final WorkingSubgraph state;
  private final Walks walks;
  private final SplittableRandom random;
  private int failures;

  public LocalSearch(Incumbent best, Reduced reduced, long seed) {
    this.best = best;
    this.reduced = reduced;
    state = new WorkingSubgraph(reduced.instance(), best.start());
    random = new SplittableRandom(seed);
    walks = new Walks(state, leastLoss(), seed);
  }

  @Override
  public boolean advance(long effort, Search search) {
    boolean[] known = best.solution();
    if (known != null
        && state.loss() != Scoring.INFEASIBLE
        && state.loss() > reduced.lossAt(best.score())) {
      state.moveTo(known);
    }
    for (int slice = 0; slice < effort && !search.isOver(); slice++) {
      walk(Method.LOCAL_SEARCH, search);
    }
    return true;
  }

  public Reduced reduced() {
    return reduced;
  }

  public WorkingSubgraph state() {
    return state;
  }

  /** Returns the least difference between two scores, as a loss. */
  public long leastLoss() {
    return reduced.unit() * best.step();
  }

  /** Polishes the working subgraph for one slice of work, and offers it in a method's name. */
  void walk(Method from, Search search) {
    long size = best.instance().host().size();
    walks.run(12 * size + 5000, reduced.lossAt(best.bound()), search);
    if (state.violation() > 0) {
      PathRepair.run(state, 24 * size);
    }
    best.graft(state.solution(), from);
  }

  /**
   * Removes the forbidden degrees that walks have left, by matching. It gives up after a few
   * failures in a row.
   */
  public boolean repair(long effort, Search search) {
    if (state.violation() > 0 && failures < PATIENCE) {
      state.moveTo(Diving.from(best.instance(), state.solution(), random, search));
      walk(Method.DIVING, search);
      failures = state.violation() > 0 ? failures + 1 : 0;
    }
    return true;
  }
}
