package org.degopt.solver.auto;

import static org.degopt.solver.auto.Scheduler.inTurn;
import static org.degopt.solver.auto.state.Technique.lazily;

import java.util.List;
import java.util.function.Function;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.solver.auto.bound.EnvelopeBound;
import org.degopt.solver.auto.branch.Branching;
import org.degopt.solver.auto.exact.CompleteHosts;
import org.degopt.solver.auto.exact.ModelSolvers;
import org.degopt.solver.auto.exact.Regions;
import org.degopt.solver.auto.exact.WholeTable;
import org.degopt.solver.auto.improve.Annealing;
import org.degopt.solver.auto.improve.LocalSearch;
import org.degopt.solver.auto.improve.Neighbourhoods;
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
  private final Timekeeper clock;
  private final long seed;

  /**
   * Whether the instances are only priced copies, which are not worth a model or a second thread.
   */
  private final boolean pricing;

  private Plan(Scheduler scheduler, Timekeeper clock, long seed, boolean pricing) {
    this.scheduler = scheduler;
    this.clock = clock;
    this.seed = seed;
    this.pricing = pricing;
  }

  /** Solves an instance on its listed edges, and reports each improvement as it comes. */
  static Claim solve(Incumbent best, Search search) {
    best.reportTo(search.listener());
    Plan plan =
        new Plan(new Scheduler(search), new Timekeeper(search.listener()), search.seed(), false);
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
    return Double.isInfinite(CompleteHosts.states(instance))
        ? onEdges(best)
        : inTurn(
            best,
            scheduler.once(
                best, clock.timedJob(Method.DP, search -> CompleteHosts.sweep(best, search))),
            onEdges(best));
  }

  /** The polynomial methods, and the reductions down to cores. */
  private Technique onEdges(Incumbent best) {
    Instance instance = best.instance();
    if (!Envelopes.fits(instance)) {
      return indirectly(best, this::onEdges);
    }
    if (!instance.rankings().isEmpty()) {
      return ranked(best);
    }
    EnvelopeBound envelopes = new EnvelopeBound(best);
    if (instance.limitsEdgeCount()) {
      return inTurn(
          best, flow(envelopes), matching(envelopes), lazily(() -> counted(best, envelopes)));
    }
    if (envelopes.isExact()) {
      return core(best, envelopes);
    }
    return inTurn(
        best,
        flow(envelopes),
        clock.timed(
            Method.PRESOLVE,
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
      return clock.timed(Method.THRESHOLDS, () -> new Thresholds(best, extremes, this::any));
    }
    return coupled(
        best,
        clock.timed(
            Method.THRESHOLDS,
            () ->
                extremes == null
                    ? new RankPricing(best, forPricing()::onEdges)
                    : new Thresholds(best, extremes, forPricing()::any)));
  }

  private Technique counted(Incumbent best, EnvelopeBound envelopes) {
    return coupled(
        best,
        clock
            .timed(
                Method.EDGE_PRICE,
                () -> new EdgePricing(best, envelopes.edgePrice(), forPricing()::onEdges))
            .from(1));
  }

  /** An edge count or a ranking ties all vertices together, and only prices take them apart. */
  private Technique coupled(Incumbent best, Technique prices) {
    if (pricing) {
      return inTurn(best, degreeSums(best), prices);
    }
    if (!suitsModels(best)) {
      return indirectly(best, this::onEdges);
    }
    return inTurn(
        best,
        degreeSums(best),
        modelsBeside(best),
        prices.untilSolved(best),
        clock.timed(Method.ANNEALING, () -> new Annealing(best, seed)).untilSolved(best),
        exact(best, Technique.NONE).from(1));
  }

  /** An instance that presolve has no more to say about. */
  private Technique core(Incumbent best, EnvelopeBound envelopes) {
    if (envelopes.isExact()) {
      return inTurn(best, flow(envelopes), matching(envelopes));
    }
    return inTurn(
        best,
        flow(envelopes),
        table(best, envelopes).upTo(0),
        modelsBeside(best),
        matching(envelopes),
        DegreeSums.isDense(best.instance().host()) ? degreeSums(best) : Technique.NONE,
        lazily(() -> search(best, envelopes)).from(1));
  }

  /** What closes the gap that the envelopes leave. */
  private Technique search(Incumbent best, EnvelopeBound envelopes) {
    boolean large = best.instance().host().size() > LARGE;
    LocalSearch local = new LocalSearch(best, envelopes.reduced(), seed);
    return inTurn(
        best,
        clock.timed(Method.LOCAL_SEARCH, () -> local),
        clock.timed(Method.DIVING, () -> local::repair).untilSolved(best),
        clock
            .timed(Method.PAIRING, () -> large ? Restarts.byPairing(local, seed) : Technique.NONE)
            .untilSolved(best),
        clock
            .timed(Method.MESSAGES, () -> large ? Restarts.byBeliefs(local, seed) : Technique.NONE)
            .untilSolved(best),
        clock.timed(Method.REGIONS, () -> Regions.around(best, local)),
        table(best, envelopes).from(large ? 2 : 1),
        pricing
            ? Technique.NONE
            : lazily(
                () ->
                    exact(
                        best,
                        clock.timed(
                            Method.NEIGHBOURHOODS,
                            () -> new Neighbourhoods(best, envelopes.reduced(), seed)))));
  }

  /** The searches that are sure to end, given time, and a technique that the branching guides. */
  private Technique exact(Incumbent best, Technique guided) {
    return suitsModels(best)
        ? inTurn(
            best, cpSat(best), inTurn(best, branching(best), guided.untilSolved(best)).sliced())
        : indirectly(
            best, coarse -> inTurn(coarse, modelsBeside(coarse), exact(coarse, Technique.NONE)));
  }

  /** Brute force on a tiny host, and else a plan for a copy with coarser scores. */
  private Technique indirectly(Incumbent best, Function<Incumbent, Technique> plan) {
    Technique search =
        best.instance().host().size() <= TINY
            ? clock.timed(Method.BRUTE_FORCE, () -> new ModelSolvers(best)::bruteForce)
            : Coarsening.of(best, plan);
    return inTurn(
        best, search.untilSolved(best), best.isCertifying() ? branching(best) : Technique.NONE);
  }

  /** The other threads have nothing else to do, so they start before the cheaper techniques end. */
  private Technique modelsBeside(Incumbent best) {
    return pricing || !suitsModels(best)
        ? Technique.NONE
        : scheduler.beside(best, clock.timedJob(Method.HIGHS, new ModelSolvers(best)::toTheEnd));
  }

  private Technique flow(EnvelopeBound envelopes) {
    return clock.timed(Method.FLOW, () -> envelopes::flow);
  }

  private Technique matching(EnvelopeBound envelopes) {
    return clock.timed(Method.MATCHING, () -> envelopes::matching);
  }

  private Technique table(Incumbent best, EnvelopeBound envelopes) {
    return clock.timed(Method.ELIMINATION, () -> new WholeTable(best, envelopes.reduced()));
  }

  /** Beside HiGHS it earns only what it finds at once. */
  private Technique cpSat(Incumbent best) {
    return clock
        .timed(Method.CPSAT, () -> new ModelSolvers(best)::cpSat)
        .upTo(scheduler.hasOtherThreads() ? 2 : Long.MAX_VALUE)
        .untilSolved(best);
  }

  private Technique branching(Incumbent best) {
    return clock.timed(Method.BRANCHING, () -> Branching.of(best));
  }

  /** On a sparse host these seldom decide anything, so they wait. */
  private Technique degreeSums(Incumbent best) {
    return clock
        .timed(Method.DEGREE_SUMS, () -> new DegreeSums(best, this::onEdges))
        .from(DegreeSums.isDense(best.instance().host()) ? 0 : 2)
        .untilSolved(best);
  }

  private static boolean suitsModels(Incumbent best) {
    return best.instance().host().size() > TINY && !Coarsening.isNeeded(best.instance());
  }

  private Plan forPricing() {
    return new Plan(scheduler, clock, seed, true);
  }
}
