package org.degopt.solver.auto;

import static org.degopt.solver.auto.Scheduler.inTurn;
import static org.degopt.solver.auto.state.Technique.lazily;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.degopt.solver.auto.bound.EnvelopeBound;
import org.degopt.solver.auto.branch.Branching;
import org.degopt.solver.auto.branch.Descents;
import org.degopt.solver.auto.branch.Fixing;
import org.degopt.solver.auto.branch.Guide;
import org.degopt.solver.auto.exact.ModelSolvers;
import org.degopt.solver.auto.exact.Regions;
import org.degopt.solver.auto.exact.WholeTable;
import org.degopt.solver.auto.improve.Annealing;
import org.degopt.solver.auto.improve.CountedDives;
import org.degopt.solver.auto.improve.LocalSearch;
import org.degopt.solver.auto.improve.Neighbourhoods;
import org.degopt.solver.auto.improve.Restarts;
import org.degopt.solver.auto.reduce.Coarsening;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;

/** The techniques that close the gap of an instance which no reduction makes simpler. */
final class Portfolio {
  /** Above so many edges, good solutions matter before proofs do. */
  private static final int LARGE = 5000;

  /** Up to so many edges, trying every subgraph takes less time than loading a model solver. */
  private static final int TINY = 16;

  private final Scheduler scheduler;
  private final Timekeeper clock;
  private final long seed;
  private final Plan.Role role;
  private final Function<Incumbent, Technique> kernels;

  /** Takes the plan for the kernels that fixing makes. */
  Portfolio(
      Scheduler scheduler,
      Timekeeper clock,
      long seed,
      Plan.Role role,
      Function<Incumbent, Technique> kernels) {
    this.scheduler = scheduler;
    this.clock = clock;
    this.seed = seed;
    this.role = role;
    this.kernels = kernels;
  }

  static boolean suitsModels(Incumbent best) {
    return best.instance().host().size() > TINY && !Coarsening.isNeeded(best.instance());
  }

  /** For a connected core whose envelopes have been solved. */
  Technique ofCore(Incumbent best, EnvelopeBound envelopes) {
    boolean large = best.instance().host().size() > LARGE;
    Optional<Guide> guide =
        role == Plan.Role.PRICED
            ? Optional.empty()
            : Guide.of(best).map(own -> own.pricedBy(envelopes.reduced()));
    boolean restarts = large && guide.filter(Guide::isCovering).isEmpty();
    LocalSearch local = new LocalSearch(best, envelopes.reduced(), seed);
    Technique repair = heuristic(best, Method.DIVING, () -> local::repair);
    return inTurn(
        best,
        clock.timed(Method.LOCAL_SEARCH, () -> local),
        repair,
        clock.timed(Method.REGIONS, () -> Regions.around(best, local)),
        table(best, envelopes).from(large ? 2 : 1),
        role == Plan.Role.PRICED
            ? Technique.NONE
            : lazily(() -> exact(best, guide, neighbourhoods(best, envelopes))),
        restarts
            ? heuristic(best, Method.PAIRING, () -> Restarts.byPairing(local, repair, seed))
            : Technique.NONE,
        restarts
            ? heuristic(best, Method.MESSAGES, () -> Restarts.byBeliefs(local, repair, seed))
            : Technique.NONE);
  }

  /** For an instance with an edge count, whose envelopes have been solved. */
  Technique ofCount(Incumbent best, EnvelopeBound envelopes) {
    return inTurn(
        best,
        heuristic(best, Method.DIVING, () -> new CountedDives(best, seed)).from(1),
        annealing(best),
        lazily(() -> exact(best, Guide.of(best), neighbourhoods(best, envelopes))).from(1));
  }

  Technique ofRanking(Incumbent best) {
    return inTurn(best, annealing(best), lazily(() -> exact(best)).from(1));
  }

  /** The other threads have nothing else to do, so they start before the cheaper techniques end. */
  Technique modelsBeside(Incumbent best) {
    return role == Plan.Role.WHOLE && suitsModels(best)
        ? scheduler.beside(
            best, clock.timed(Method.HIGHS, () -> Technique.once(new ModelSolvers(best)::toTheEnd)))
        : Technique.NONE;
  }

  Technique table(Incumbent best, EnvelopeBound envelopes) {
    return clock.timed(Method.ELIMINATION, () -> new WholeTable(best, envelopes.reduced()));
  }

  /** Brute force on a tiny host, and else a plan for a copy with coarser scores. */
  Technique indirectly(Incumbent best, Function<Incumbent, Technique> plan) {
    Technique search =
        best.instance().host().size() <= TINY
            ? clock.timed(Method.BRUTE_FORCE, () -> new ModelSolvers(best)::bruteForce)
            : Coarsening.of(best, plan);
    return inTurn(
        best,
        search.untilSolved(best),
        best.isCertifying()
            ? lazily(() -> Guide.of(best).map(this::branching).orElse(Technique.NONE))
            : Technique.NONE);
  }

  private Technique exact(Incumbent best) {
    return exact(best, Guide.of(best), Technique.NONE);
  }

  /** The searches that are sure to end, given time, and those that the linear program guides. */
  private Technique exact(Incumbent best, Optional<Guide> guide, Technique neighbourhoods) {
    return suitsModels(best)
        ? inTurn(
            best,
            cpSat(best),
            guide.map(own -> guided(best, own, neighbourhoods)).orElse(Technique.NONE))
        : indirectly(best, coarse -> inTurn(coarse, modelsBeside(coarse), exact(coarse)));
  }

  private Technique guided(Incumbent best, Guide guide, Technique neighbourhoods) {
    Technique rounding = heuristic(best, Method.ROUNDING, () -> Descents.of(guide, seed));
    return inTurn(
        best,
        branching(guide),
        role == Plan.Role.WHOLE
            ? heuristic(best, Method.FIXING, () -> Fixing.of(guide, kernels))
            : Technique.NONE,
        inTurn(best, rounding, neighbourhoods).sliced());
  }

  /** Beside HiGHS it earns only what it finds at once. */
  private Technique cpSat(Incumbent best) {
    return heuristic(best, Method.CPSAT, () -> new ModelSolvers(best)::cpSat)
        .upTo(scheduler.hasOtherThreads() ? 2 : Long.MAX_VALUE);
  }

  private Technique branching(Guide guide) {
    return clock.timed(Method.BRANCHING, () -> Branching.of(guide));
  }

  private Technique annealing(Incumbent best) {
    return heuristic(best, Method.ANNEALING, () -> new Annealing(best, seed));
  }

  private Technique neighbourhoods(Incumbent best, EnvelopeBound envelopes) {
    return heuristic(
            best, Method.NEIGHBOURHOODS, () -> new Neighbourhoods(best, envelopes.reduced(), seed))
        .whilePaying(best);
  }

  /** A technique that writes no proof, and so is of no use once the optimum is known. */
  private Technique heuristic(Incumbent best, Method method, Supplier<Technique> maker) {
    return clock.timed(method, maker).untilSolved(best);
  }
}
