package org.degopt.solver.auto.bound;

import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Reduced;

/**
 * The degrees sum to an even number. If the best ones do not, some vertex must change its parity.
 */
public record ParityBound(Incumbent best, Reduced reduced) implements Technique {
  @Override
  public boolean advance(long effort, Search search) {
    int parity = 0;
    long cheapest = Scoring.INFEASIBLE;
    for (int v = 0; v < best.instance().host().order(); v++) {
      DegreeFunction f = reduced.instance().function(v);
      long[] least = {Scoring.INFEASIBLE, Scoring.INFEASIBLE};
      for (int k = f.lowest(); k <= f.highest(); k++) {
        least[k % 2] = Math.min(least[k % 2], Scoring.vertexLoss(f, k));
      }
      parity ^= least[0] == 0 ? 0 : 1;
      cheapest = Math.min(cheapest, Math.max(least[0], least[1]));
    }
    if (parity == 1) {
      best.prove(
          cheapest == Scoring.INFEASIBLE ? ProvenBound.INFEASIBLE : reduced.scoreAt(cheapest),
          () -> reduced.lift(new Proof.Handshake()),
          Method.PARITY);
    }
    return false;
  }
}
