package org.degopt.solver.auto;

import static org.degopt.solver.auto.Scheduler.inTurn;
import static org.degopt.solver.auto.state.Technique.lazily;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.solver.auto.bound.EnvelopeBound;
import org.degopt.solver.auto.bound.ParityBound;
import org.degopt.solver.auto.exact.CompleteHosts;
import org.degopt.solver.auto.exact.ModelSolvers;
import org.degopt.solver.auto.exact.Regions;
import org.degopt.solver.auto.exact.WholeTable;
import org.degopt.solver.auto.improve.Annealing;
import org.degopt.solver.auto.improve.LocalSearch;
import org.degopt.solver.auto.improve.Restarts;
import org.degopt.solver.auto.reduce.Coarsening;
import org.degopt.solver.auto.reduce.Decomposition;
import org.degopt.solver.auto.reduce.DegreeSums;
import org.degopt.solver.auto.reduce.EdgePricing;
import org.degopt.solver.auto.reduce.Extremes;
import org.degopt.solver.auto.reduce.RankPricing;
import org.degopt.solver.auto.reduce.Thresholds;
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

  /** Up to so many edges, trying every subgraph takes less time than loading a model solver. */
  private static final int TINY = 16;

  private final Scheduler scheduler;
  private final long seed;

  /**
   * Whether the instances are only priced copies, which are not worth a model or the second thread.
   */
  private final boolean pricing;

  private Plan(Scheduler scheduler, long seed, boolean pricing) {
    this.scheduler = scheduler;
    this.seed = seed;
    this.pricing = pricing;
  }

  /** Solves an instance on its listed edges, and reports each improvement as it comes. */
  static Claim solve(Incumbent best, Search search) {
    Instance instance = best.instance();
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
    Plan plan = new Plan(new Scheduler(search), search.seed(), false);
    plan.scheduler.run(best, plan.any(best));
    return best.claim();
  }

  private Technique any(Incumbent best) {
    Instance instance = best.instance();
    for (int v = 0; v < instance.host().order(); v++) {
      if (!instance.function(v).isSatisfiable()) {
        best.proveInfeasible(() -> Proof.CEILING, List.of(v), Method.PRESOLVE);
        return Technique.NONE;
      }
    }
    if (instance.edgeCounts().floor(instance.host().size()).isEmpty()) {
      best.proveInfeasible(() -> Proof.CEILING, List.of(), Method.PRESOLVE);
      return Technique.NONE;
    }
    if (Double.isInfinite(CompleteHosts.states(instance))) {
      return onEdges(best);
    }
    return inTurn(
        best, scheduler.once(best, search -> CompleteHosts.sweep(best, search)), onEdges(best));
  }

  /** The bounds from concave envelopes, and the reductions down to cores. */
  private Technique onEdges(Incumbent best) {
    Instance instance = best.instance();
    if (!Envelopes.fits(instance)) {
      return instance.host().size() <= TINY ? models(best) : Coarsening.of(best, this::onEdges);
    }
    if (!instance.rankings().isEmpty()) {
      return ranked(best);
    }
    EnvelopeBound envelopes = new EnvelopeBound(best);
    if (instance.limitsEdgeCount()) {
      return inTurn(
          best,
          envelopes::flow,
          envelopes::matching,
          degreeSums(best),
          lazily(
              () ->
                  coupled(
                      best,
                      () ->
                          new EdgePricing(best, envelopes.edgePrice(), forPricing()::onEdges)
                              .from(1))));
    }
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

  /**
   * Limits on the extreme degrees where only those are ranked, and else a price for each degree.
   */
  private Technique ranked(Incumbent best) {
    Extremes extremes = Extremes.of(best.instance()).orElse(null);
    if (extremes != null && (extremes.terms().isEmpty() || extremes.isPolynomial())) {
      return new Thresholds(best, extremes, this::any);
    }
    return coupled(
        best,
        () ->
            inTurn(
                best,
                extremes == null
                    ? new RankPricing(best, forPricing()::onEdges)
                    : new Thresholds(best, extremes, forPricing()::any),
                degreeSums(best)));
  }

  /** An edge count or a ranking ties all vertices together, and only prices take them apart. */
  private Technique coupled(Incumbent best, Supplier<Technique> prices) {
    if (pricing) {
      return lazily(prices);
    }
    if (best.instance().host().size() <= TINY) {
      return models(best);
    }
    if (Coarsening.isNeeded(best.instance())) {
      return Coarsening.of(best, this::onEdges);
    }
    return inTurn(
            best,
            modelsBeside(best),
            lazily(prices),
            lazily(() -> new Annealing(best, seed)),
            models(best).from(1))
        .untilSolved(best);
  }

  /** A connected instance that presolve leaves as it is. */
  private Technique core(Incumbent best, EnvelopeBound envelopes) {
    return inTurn(
        best,
        envelopes::flow,
        modelsBeside(best),
        lazily(() -> new WholeTable(best, envelopes.reduced())).upTo(0),
        envelopes::matching,
        lazily(() -> new ParityBound(best, envelopes.reduced())),
        DegreeSums.isDense(best.instance().host()) ? degreeSums(best) : Technique.NONE,
        lazily(() -> search(best, envelopes.reduced())).from(1));
  }

  /** What closes the gap that the envelopes leave. */
  private Technique search(Incumbent best, Reduced reduced) {
    boolean large = best.instance().host().size() > LARGE;
    LocalSearch local = new LocalSearch(best, reduced, seed);

    return inTurn(
        best,
        local,
        large ? lazily(() -> Restarts.byPairing(local, seed)).untilSolved(best) : Technique.NONE,
        large ? Restarts.byBeliefs(local, seed).untilSolved(best) : Technique.NONE,
        Regions.around(best, local),
        new WholeTable(best, reduced).from(large ? 2 : 1),
        pricing ? Technique.NONE : lazily(() -> models(best)).untilSolved(best));
  }

  private Technique models(Incumbent best) {
    if (best.instance().host().size() <= TINY) {
      return new ModelSolvers(best)::bruteForce;
    }
    if (Coarsening.isNeeded(best.instance())) {
      return Coarsening.of(best, coarse -> inTurn(coarse, modelsBeside(coarse), models(coarse)));
    }
    return new ModelSolvers(best)::cpSat;
  }

  /** The other threads have nothing else to do, so they start before the cheaper techniques end. */
  private Technique modelsBeside(Incumbent best) {
    return pricing || best.instance().host().size() <= TINY || Coarsening.isNeeded(best.instance())
        ? Technique.NONE
        : scheduler.beside(best, new ModelSolvers(best)::toTheEnd);
  }

  /** On a sparse host these seldom decide anything, so they wait. */
  private Technique degreeSums(Incumbent best) {
    return lazily(() -> new DegreeSums(best, this::onEdges))
        .from(DegreeSums.isDense(best.instance().host()) ? 0 : 2)
        .untilSolved(best);
  }

  private Plan forPricing() {
    return new Plan(scheduler, seed, true);
  }
}
