package org.degopt.solver.auto.bound;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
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
  private final Envelopes envelopes;
  private @Nullable Relaxation relaxation;
  private @Nullable Reduced reduced;
  private @Nullable CountBound priced;

  public EnvelopeBound(Incumbent best) {
    this.best = best;
    envelopes = new Envelopes(best.instance());
  }

  /** Returns whether the envelopes are the functions themselves. */
  public boolean isExact() {
    return envelopes.isExact();
  }

  /** Solves the relaxation, unless that is done. */
  public boolean flow(long effort, Search search) {
    if (relaxation != null) {
      return false;
    }
    Relaxation solved = new Relaxation(envelopes, search);
    relaxation = solved;
    if (!solved.conflict().isEmpty()) {
      best.proveInfeasible(solved::proof, solved.conflict(), Method.FLOW);
      return false;
    }
    best.credit(Set.of(Method.FLOW));
    best.support(solved::certificate);
    best.prove(solved.bound(), solved::proof, Method.FLOW);
    best.suggest(solved.rounded(), Method.FLOW);
    if (best.solution() == null) {
      best.offer(new boolean[best.instance().host().graph().size()], Method.FLOW);
    }
    return false;
  }

  /** Completes the relaxation, and then brings it to a permitted number of edges. */
  public boolean matching(long effort, Search search) {
    Relaxation relaxed = requireNonNull(relaxation);
    if (!relaxed.isSolved()) {
      return false;
    }
    Matching matching = Matching.complete(relaxed, search);
    if (!matching.conflict().isEmpty()) {
      best.proveInfeasible(matching::proof, matching.conflict(), Method.MATCHING);
    } else if (matching.isSolved()) {
      boolean[] chosen = matching.chosen();

      best.prove(envelopes.scoreAt(envelopes.loss(chosen)), matching::proof, Method.MATCHING);
      best.suggest(chosen, Method.MATCHING);
      if (!best.instance().edgeCounts().contains(Scoring.count(chosen))) {
        priced = new CountBound(best, relaxed, matching);
        priced.run(search);
      }
    }
    return false;
  }

  /** Returns the price on edges, in scores, that gave the bound: 0 unless their number binds. */
  public long edgePrice() {
    return priced == null ? 0 : priced.price();
  }

  /** Returns the instance reduced by the prices of the flow. */
  public Reduced reduced() {
    if (reduced == null) {
      reduced = requireNonNull(relaxation).reduced();
    }
    return reduced;
  }
}
