package org.degopt.solver.auto;

import static org.degopt.solver.auto.Scheduler.inTurn;
import static org.degopt.solver.auto.state.Technique.lazily;

import java.util.List;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.solver.auto.bound.Divisibility;
import org.degopt.solver.auto.bound.EnvelopeBound;
import org.degopt.solver.auto.exact.CompleteHosts;
import org.degopt.solver.auto.reduce.Decomposition;
import org.degopt.solver.auto.reduce.DegreeSums;
import org.degopt.solver.auto.reduce.EdgePricing;
import org.degopt.solver.auto.reduce.Extremes;
import org.degopt.solver.auto.reduce.RankPricing;
import org.degopt.solver.auto.reduce.Thresholds;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Envelopes;

/**
 * Which reductions and polynomial methods an instance gets, and in what order. Reductions hand
 * their simpler instances back to it, and what is left goes to the {@link Portfolio}.
 */
final class Plan {
  /** What the instances of a plan are for, which decides how much they are worth. */
  enum Role {
    /** They are the user's, or its parts, and get everything. */
    WHOLE,
    /** They leave out costly decisions, and get no second thread and no kernels of their own. */
    KERNEL,
    /** They are copies at a price, and get no linear program or model either. */
    PRICED
  }

  private final Scheduler scheduler;
  private final Timekeeper clock;
  private final long seed;

  private final Role role;
  private final Portfolio portfolio;

  private Plan(Scheduler scheduler, Timekeeper clock, long seed, Role role) {
    this.scheduler = scheduler;
    this.clock = clock;
    this.seed = seed;
    this.role = role;
    portfolio = new Portfolio(scheduler, clock, seed, role, kernel -> as(Role.KERNEL).any(kernel));
  }

  /** Solves an instance on its listed edges, and reports each improvement as it comes. */
  static Claim solve(Incumbent best, Search search) {
    best.reportTo(search.listener());
    if (search.start() != null) {
      best.offer(Scoring.of(best.instance().host().graph(), search.start()), Method.START);
    }
    Plan plan =
        new Plan(
            new Scheduler(search), new Timekeeper(search.listener()), search.seed(), Role.WHOLE);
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
    if (instance.limitsEdgeCount() && Divisibility.counts(instance).findAny().isEmpty()) {
      // No rule of proofs says this, so the rest is still needed for a certificate.
      best.declareInfeasible(Method.DEGREE_SUMS);
    }
    return Double.isInfinite(CompleteHosts.states(instance))
        ? onEdges(best)
        : inTurn(
            best,
            scheduler.soon(
                best,
                clock.timed(
                    Method.DP, () -> Technique.once(search -> CompleteHosts.sweep(best, search)))),
            onEdges(best));
  }

  /** The polynomial methods, and the reductions down to cores. */
  private Technique onEdges(Incumbent best) {
    Instance instance = best.instance();
    if (!Envelopes.fits(instance)) {
      return portfolio.indirectly(best, this::onEdges);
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
                    ? new RankPricing(best, as(Role.PRICED)::onEdges)
                    : new Thresholds(best, extremes, as(Role.PRICED)::any)),
        portfolio.ofRanking(best));
  }

  private Technique counted(Incumbent best, EnvelopeBound envelopes) {
    return coupled(
        best,
        clock
            .timed(
                Method.EDGE_PRICE,
                () -> new EdgePricing(best, envelopes.edgePrice(), as(Role.PRICED)::onEdges))
            .from(1),
        portfolio.ofCount(best, envelopes));
  }

  /** An edge count or a ranking ties all vertices together, and only prices take them apart. */
  private Technique coupled(Incumbent best, Technique prices, Technique rest) {
    if (role == Role.PRICED) {
      return inTurn(best, degreeSums(best), prices);
    }
    if (!Portfolio.suitsModels(best)) {
      return portfolio.indirectly(best, this::onEdges);
    }
    return inTurn(
        best, degreeSums(best), portfolio.modelsBeside(best), prices.untilSolved(best), rest);
  }

  /** An instance that presolve has no more to say about. */
  private Technique core(Incumbent best, EnvelopeBound envelopes) {
    if (envelopes.isExact()) {
      return inTurn(best, flow(envelopes), matching(envelopes));
    }
    return inTurn(
        best,
        flow(envelopes),
        portfolio.table(best, envelopes).upTo(0),
        portfolio.modelsBeside(best),
        matching(envelopes),
        DegreeSums.isDense(best.instance().host()) ? degreeSums(best) : Technique.NONE,
        lazily(() -> portfolio.ofCore(best, envelopes)).from(1));
  }

  private Technique flow(EnvelopeBound envelopes) {
    return clock.timed(Method.FLOW, () -> envelopes::flow);
  }

  private Technique matching(EnvelopeBound envelopes) {
    return clock.timed(Method.MATCHING, () -> envelopes::matching);
  }

  /** On a sparse host these seldom decide anything, so they wait. */
  private Technique degreeSums(Incumbent best) {
    return clock
        .timed(Method.DEGREE_SUMS, () -> new DegreeSums(best, this::onEdges))
        .from(DegreeSums.isDense(best.instance().host()) ? 0 : 2)
        .untilSolved(best);
  }

  private Plan as(Role other) {
    return new Plan(scheduler, clock, seed, other);
  }
}
