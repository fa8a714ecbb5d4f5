package org.degopt.solver.auto;

import static org.degopt.solver.auto.Scheduler.inTurn;
import static org.degopt.solver.auto.state.Technique.lazily;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.bound.EnvelopeBound;
import org.degopt.solver.auto.bound.ParityBound;
import org.degopt.solver.auto.exact.ModelSolvers;
import org.degopt.solver.auto.exact.Regions;
import org.degopt.solver.auto.exact.WholeTable;
import org.degopt.solver.auto.improve.LocalSearch;
import org.degopt.solver.auto.improve.Restarts;
import org.degopt.solver.auto.reduce.Decomposition;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Reduced;

/**
 * Which techniques an instance gets, and in what order. Reductions hand their simpler instances
 * back to it.
 */
final class Plan {
  /** Above so many edges, good solutions matter before proofs do. */
  private static final int LARGE = 5000;

  private final Scheduler scheduler;
  private final long seed;

  private Plan(Search search) {
    scheduler = new Scheduler(search);
    seed = search.seed();
  }

  /** Solves an instance on its listed edges, and reports each improvement as it comes. */
  static Claim solve(Instance instance, Search search) {
    Incumbent best = new Incumbent(instance);
    AtomicLong reported = new AtomicLong(Long.MIN_VALUE);
    best.onImprovement(
        () -> {
          boolean[] chosen =
              reported.getAndSet(best.score()) < best.score() ? best.solution() : null;
          if (chosen != null) {
            search.listener().found(instance.host().graph().subgraph(e -> chosen[e]));
          }
          search.listener().bounded(best.bound());
        });
    Plan plan = new Plan(search);
    plan.scheduler.run(best, plan.any(best));
    return best.claim();
  }

  private Technique any(Incumbent best) {
    Instance instance = best.instance();
    for (int v = 0; v < instance.host().order(); v++) {
      if (!instance.function(v).isSatisfiable()) {
        best.proveInfeasible(Method.PRESOLVE, List.of(v));
        return Technique.NONE;
      }
    }
    EnvelopeBound envelopes = new EnvelopeBound(best);
    if (new Envelopes(instance).isExact()) {
      return inTurn(best, envelopes::flow, envelopes::matching);
    }
    return inTurn(
        best,
        envelopes::flow,
        lazily(
            () ->
                Decomposition.of(
                    best,
                    part -> core(part, new EnvelopeBound(part)),
                    () -> core(best, envelopes))));
  }

  /** A connected instance that presolve leaves as it is. */
  private Technique core(Incumbent best, EnvelopeBound envelopes) {
    return inTurn(
        best,
        envelopes::flow,
        lazily(() -> new WholeTable(best, envelopes.reduced())).upTo(0),
        envelopes::matching,
        lazily(() -> new ParityBound(best, envelopes.reduced())),
        lazily(() -> search(best, envelopes.reduced())).from(1));
  }

  /** What closes the gap that the envelopes leave. */
  private Technique search(Incumbent best, Reduced reduced) {
    boolean large = best.instance().host().size() > LARGE;
    LocalSearch local = new LocalSearch(best, reduced, seed);
    ModelSolvers models = new ModelSolvers(best);
    return inTurn(
        best,
        local,
        large ? lazily(() -> Restarts.byPairing(local, seed)) : Technique.NONE,
        large ? Restarts.byBeliefs(local, seed) : Technique.NONE,
        Regions.around(best, local),
        new WholeTable(best, reduced).from(large ? 2 : 1),
        models::cpSat,
        scheduler.beside(best, models::scip));
  }
}
