package org.degopt.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.exact.Elimination;
import org.degopt.solver.auto.exact.Regions;
import org.degopt.solver.auto.improve.BeliefPropagation;
import org.degopt.solver.auto.improve.PathRepair;
import org.degopt.solver.auto.improve.ShortfallPairing;
import org.degopt.solver.auto.improve.Walks;
import org.degopt.solver.auto.improve.WorkingSubgraph;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.concave.Matching;
import org.degopt.solver.concave.Reduced;
import org.degopt.solver.concave.Relaxation;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.degopt.solver.model.LinearModel;
import org.degopt.solver.model.Scip;

/**
 * One connected piece that presolve could not remove, and the rounds of work on it. Each round may
 * do more than the one before. Work is counted in steps and never in seconds, so that one thread
 * with one seed always takes the same course.
 */
final class Core {
  /** Up to so many edges, dynamic programming on the whole piece is the first thing to try. */
  private static final int SMALL = 200;

  /** Above so many edges, good solutions matter before proofs do. */
  private static final int LARGE = 5000;

  private static final long MAX_TABLE_WORK = 20_000_000;

  /** A source of fresh solutions for the walks to polish, which is dropped once it stops paying. */
  private static final class Restart {
    final Method method;
    final BiFunction<Long, Search, boolean[]> proposal;
    int credit;

    Restart(Method method, int credit, BiFunction<Long, Search, boolean[]> proposal) {
      this.method = method;
      this.credit = credit;
      this.proposal = proposal;
    }
  }

  final Instance instance;
  final Incumbent best;
  private final Reduced reduced;
  private final long seed;
  private final WorkingSubgraph state;
  private final Walks walks;
  private final List<Restart> restarts = new ArrayList<>();
  private final Regions regions;

  /** Bounds the piece by its relaxation, and takes the first solutions from that. */
  Core(Instance instance, Relaxation relaxation, Search search) {
    this.instance = instance;
    best = new Incumbent(instance);
    reduced = relaxation.reduced();
    boolean[] start = relaxation.rounded();
    best.offer(new boolean[start.length], Method.FLOW);
    best.offer(start, Method.FLOW);
    best.bound(reduced.scoreAt(0), Method.FLOW);
    if (!relaxation.conflict().isEmpty()) {
      best.proveInfeasible(Method.FLOW);
    }
    if (!best.isSettled() && start.length <= SMALL) {
      eliminate(50L * SMALL);
    }
    if (!best.isSettled() && relaxation.isSolved()) {
      Matching.Outcome matching = Matching.complete(relaxation, search);
      start = Objects.requireNonNullElse(matching.chosen(), start);
      best.offer(start, Method.MATCHING);
      best.bound(matching.bound(), Method.MATCHING);
      if (!matching.conflict().isEmpty()) {
        best.proveInfeasible(Method.MATCHING);
      }
      best.bound(reduced.scoreAt(parityLoss()), Method.PARITY);
    }
    state = new WorkingSubgraph(reduced.instance(), start);
    walks = new Walks(state, leastLoss(), search.seed());
    regions = new Regions(state);
    seed = search.seed();
  }

  /** Does one round: local search, then regions, then the whole piece. */
  void advance(int round, Search outer, Runnable improved) {
    Search search = outer.until(best::isSettled);
    long size = instance.host().size();
    long effort = 1L << Math.min(round, 30);
    boolean[] known = best.solution();
    if (known != null
        && state.loss() != Scoring.INFEASIBLE
        && state.loss() > reduced.lossAt(best.score())) {
      state.moveTo(known);
    }

    for (int slice = 0; slice < effort && !search.isOver(); slice++) {
      walk(Method.LOCAL_SEARCH, search);
      improved.run();
    }
    if (round == 0 && size > LARGE) {
      addRestarts();
    }
    for (Restart restart : restarts) {
      if (restart.credit > 0 && (round > 0 || state.violation() > 0) && !search.isOver()) {
        restart(restart, effort, search);
        improved.run();
      }
    }
    long work = Math.min(MAX_TABLE_WORK, 20_000 * effort);
    if (!search.isOver() && state.loss() != Scoring.INFEASIBLE) {
      regions.run(leastLoss(), work, effort * (8 * size + 50_000), search);
      best.offer(state.solution(), Method.REGIONS);
      best.bound(reduced.scoreAt(regions.bound()), Method.REGIONS);
      improved.run();
    }
    if (!search.isOver() && (round > 0 || size <= LARGE)) {
      eliminate(work + 20 * size);
    }
    // CP-SAT needs time to load a model, so the larger the piece, the later and the less it runs.
    if (!search.isOver() && 800 * effort >= size && Formulation.tooLarge(instance).isEmpty()) {
      double seconds = effort * Math.min(0.1, 300.0 / size);
      best.accept(
          CpSat.solve(
              () -> LinearModel.tight(instance, best.solution()),
              seconds,
              search.withThreads(Math.max(1, search.threads() - 1))),
          Method.CPSAT);
    }
  }

  private void walk(Method from, Search search) {
    walks.run(12 * instance.host().size() + 5000, reduced.lossAt(best.bound()), search);
    if (state.violation() > 0) {
      PathRepair.run(state, 24 * instance.host().size());
    }
    best.offer(state.solution(), from);
  }

  private void addRestarts() {
    ShortfallPairing.of(reduced.instance(), state.solution(), leastLoss(), seed)
        .ifPresent(
            reservoir ->
                restarts.add(
                    new Restart(
                        Method.LOCAL_SEARCH,
                        4,
                        (effort, search) ->
                            reservoir.run(24 * effort * instance.host().size(), search))));
    SplittableRandom random = new SplittableRandom(seed);
    restarts.add(
        new Restart(
            Method.MESSAGES,
            1,
            (effort, search) ->
                BeliefPropagation.run(
                    reduced.instance(), leastLoss(), 200 * effort, random, search)));
  }

  private void restart(Restart restart, long effort, Search search) {
    boolean[] before = state.solution();
    long violation = state.violation();
    long loss = state.softLoss();
    state.moveTo(restart.proposal.apply(effort, search));
    walk(restart.method, search);
    if (state.violation() < violation
        || (state.violation() == violation && state.softLoss() < loss)) {
      restart.credit++;
    } else {
      restart.credit--;
      state.moveTo(before);
    }
  }

  /** Returns the least difference between two scores, as a loss. */
  private long leastLoss() {
    return reduced.unit() * best.step();
  }

  /** Runs SCIP on the whole piece, until it or the other thread has settled it. */
  void runScip(Search search) {
    if (Formulation.tooLarge(instance).isEmpty()) {
      best.accept(
          Scip.solve(
              () -> LinearModel.tight(instance, best.solution()), search.until(best::isSettled)),
          Method.SCIP);
    }
  }

  private void eliminate(long work) {
    boolean solved = best.solution() != null;
    try {
      boolean[] better =
          Elimination.solve(
              reduced.instance(), solved ? reduced.lossAt(best.score()) : Scoring.INFEASIBLE, work);
      if (better != null) {
        best.offer(better, Method.ELIMINATION);
      }
      if (better != null || solved) {
        best.bound(best.score(), Method.ELIMINATION);
      } else {
        best.proveInfeasible(Method.ELIMINATION);
      }
    } catch (Elimination.TooWide e) {
      // A later round will try again, with more work and a tighter limit.
    }
  }

  /**
   * The degrees sum to an even number. If the best ones do not, some vertex must change its parity.
   */
  private long parityLoss() {
    int parity = 0;
    long cheapest = Scoring.INFEASIBLE;
    for (int v = 0; v < instance.host().order(); v++) {
      DegreeFunction f = reduced.instance().function(v);
      long[] least = {Scoring.INFEASIBLE, Scoring.INFEASIBLE};
      for (int k = f.lowest(); k <= f.highest(); k++) {
        least[k % 2] = Math.min(least[k % 2], Scoring.vertexLoss(f, k));
      }
      parity ^= least[0] == 0 ? 0 : 1;
      cheapest = Math.min(cheapest, Math.max(least[0], least[1]));
    }
    if (parity == 1 && cheapest == Scoring.INFEASIBLE) {
      best.proveInfeasible(Method.PARITY);
    }
    return parity == 0 || cheapest == Scoring.INFEASIBLE ? 0 : cheapest;
  }
}
