package org.degopt.solver.auto.bound;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Matching;
import org.degopt.solver.concave.Reduced;
import org.degopt.solver.concave.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Bounds an instance by the concave envelopes of its functions: first by flow, which is the linear
 * relaxation, then exactly by matching. Their solutions are optimal if the functions are concave,
 * and otherwise a start for local search.
 */
public final class EnvelopeBound {
  private final Incumbent best;
  private @Nullable Relaxation relaxation;
  private @Nullable Reduced reduced;

  public EnvelopeBound(Incumbent best) {
    this.best = best;
  }

  /** Solves the relaxation, unless that is done. */
  public boolean flow(long effort, Search search) {
    if (relaxation != null) {
      return false;
    }
    Relaxation solved = new Relaxation(new Envelopes(best.instance()), search);
    relaxation = solved;
    if (!solved.conflict().isEmpty()) {
      best.proveInfeasible(Method.FLOW, solved.conflict());
      return false;
    }
    best.credit(Set.of(Method.FLOW));
    best.support(solved.certificate());
    best.bound(solved.bound(), Method.FLOW);
    best.suggest(solved.rounded(), Method.FLOW);
    if (best.solution() == null) {
      best.offer(new boolean[best.instance().host().graph().size()], Method.FLOW);
    }
    return false;
  }

  /** Completes the relaxation. */
  public boolean matching(long effort, Search search) {
    Matching.Outcome matching = Matching.complete(requireNonNull(relaxation), search);
    if (!matching.conflict().isEmpty()) {
      best.proveInfeasible(Method.MATCHING, matching.conflict());
    } else if (matching.chosen() != null) {
      best.bound(matching.bound(), Method.MATCHING);
      best.suggest(matching.chosen(), Method.MATCHING);
    }
    return false;
  }

  /** Returns the instance reduced by the prices of the flow. */
  public Reduced reduced() {
    if (reduced == null) {
      reduced = requireNonNull(relaxation).reduced();
    }
    return reduced;
  }
}
