package org.degopt.solver.auto.exact;

import org.degopt.problem.Search;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Reduced;

/** {@link Elimination} on a whole core, pruned by its best solution. */
public record WholeTable(Incumbent best, Reduced reduced) implements Technique {
  /** Up to so many edges, it is the first thing to try. */
  private static final int SMALL = 200;

  @Override
  public boolean advance(long effort, Search search) {
    long size = best.instance().host().size();
    if (effort == 0 && size > SMALL) {
      return true;
    }
    boolean solved = best.solution() != null;
    long score = best.score();
    try {
      Elimination.Outcome outcome =
          Elimination.solve(
              reduced.instance(),
              solved ? reduced.lossAt(score) : Scoring.INFEASIBLE,
              effort == 0 ? 50L * SMALL : Elimination.work(effort) + 20 * size);
      if (outcome.better() != null) {
        best.offer(outcome.better(), Method.ELIMINATION);
      }
      long bound = outcome.better() != null || solved ? best.score() : ProvenBound.INFEASIBLE;
      // Checking a table takes as long as filling it.
      if (effort == 0 || best.isCertifying()) {
        best.prove(bound, () -> reduced.lift(outcome.proof()), Method.ELIMINATION);
      } else if (bound == ProvenBound.INFEASIBLE) {
        best.declareInfeasible(Method.ELIMINATION);
      } else {
        best.bound(bound, Method.ELIMINATION);
      }
      return false;
    } catch (Elimination.TooWide e) {
      return true;
    }
  }
}
