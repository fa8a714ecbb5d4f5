package org.degopt.solver.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.solver.Workers;
import org.degopt.solver.auto.reduce.Presolve;
import org.degopt.solver.auto.reduce.Subinstance;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Matching;
import org.degopt.solver.concave.Relaxation;

/**
 * One run of auto on a general host. Concave functions need only flow and matching. Anything else
 * is presolved into cores, which take turns, while a second thread runs SCIP on those that resist.
 */
final class Pipeline {
  /**
   * Reporting a solution costs a pass over the host, so it may take at most this share of the time.
   */
  private static final int REPORT_SHARE = 20;

  private final Instance instance;
  private final Graph graph;
  private final Search search;
  private final Set<Method> methods = EnumSet.noneOf(Method.class);
  private final List<Core> cores = new ArrayList<>();
  private long nextReport = System.nanoTime();

  private Pipeline(Instance instance, Search search) {
    this.instance = instance;
    this.search = search;
    graph = instance.host().graph();
  }

  /**
   * Solves an instance that has no rankings or edge count, and whose scores {@link Envelopes#fits
   * fit}.
   */
  static Claim solve(Instance instance, Search search) {
    Pipeline pipeline = new Pipeline(instance, search);
    Claim claim = pipeline.run();
    pipeline.cores.forEach(core -> pipeline.methods.addAll(core.best.methods()));
    return claim.by(pipeline.methods.stream().map(Method::toString).toList());
  }

  private Claim run() {
    for (int v = 0; v < graph.order(); v++) {
      if (!instance.function(v).isSatisfiable()) {
        return infeasible(List.of(v), Method.PRESOLVE);
      }
    }
    Envelopes envelopes = new Envelopes(instance);
    Relaxation relaxation = new Relaxation(envelopes, search);
    if (!relaxation.conflict().isEmpty()) {
      return infeasible(relaxation.conflict(), Method.FLOW);
    }
    methods.add(Method.FLOW);
    long bound = relaxation.bound();
    search.listener().bounded(bound);
    Claim claim = claim(relaxation.rounded(), bound);
    if (claim.status() != Status.OPTIMAL && relaxation.isSolved()) {
      claim = envelopes.isExact() ? match(relaxation, claim) : decompose(relaxation, bound);
    }
    return claim.status() == Status.INFEASIBLE ? claim : claim.with(relaxation.certificate());
  }

  private Claim match(Relaxation relaxation, Claim rounded) {
    methods.add(Method.MATCHING);
    Matching.Outcome matching = Matching.complete(relaxation, search);
    if (!matching.conflict().isEmpty()) {
      return infeasible(matching.conflict(), Method.MATCHING);
    }
    return matching.chosen() == null ? rounded : claim(matching.chosen(), matching.bound());
  }

  private Claim decompose(Relaxation whole, long priceBound) {
    methods.add(Method.PRESOLVE);
    Presolve presolved = new Presolve(instance);
    if (presolved.isInfeasible()) {
      return infeasible(presolved.conflict(), Method.PRESOLVE);
    }
    Search quiet = search.reportingTo(Search.Listener.NONE);
    for (Subinstance part : presolved.parts()) {
      if (search.isOver()) {
        return Claim.unknown(priceBound);
      }
      boolean untouched = part.instance.equals(instance);
      cores.add(
          new Core(
              part.instance,
              untouched ? whole : new Relaxation(new Envelopes(part.instance), quiet),
              quiet));
    }
    Runnable improved = () -> report(presolved);
    Future<?> scip = null;
    AtomicBoolean done = new AtomicBoolean();
    try {
      for (int round = 0; !isSettled() && !search.isOver(); round++) {
        improved.run();
        for (Core core : open()) {
          core.advance(round, quiet, improved);
        }
        if (scip == null && search.threads() > 1 && !isSettled()) {
          scip = startScip(quiet.until(done::get));
        }
      }
    } finally {
      done.set(true);
    }
    // SCIP may be slow to stop, so only a failure that it has already had is waited for.
    if (scip != null && scip.isDone()) {
      Workers.join(scip);
    }
    Claim claim = current(presolved);
    return claim.status().isProof() || claim.bound() <= priceBound
        ? claim
        : new Claim(claim.status(), claim.subgraph(), priceBound, List.of(), null, "");
  }

  private Future<?> startScip(Search until) {
    List<Core> open = open();
    return Workers.start(
        () -> {
          open.stream()
              .filter(core -> !until.isOver() && !core.best.isSettled())
              .forEach(core -> core.runScip(until));
          return open;
        });
  }

  /** Returns the cores that are not settled, smallest first. */
  private List<Core> open() {
    return cores.stream()
        .filter(core -> !core.best.isSettled())
        .sorted(Comparator.comparingLong(core -> core.instance.host().size()))
        .toList();
  }

  private boolean isSettled() {
    return cores.stream().anyMatch(core -> core.best.isInfeasible())
        || cores.stream().allMatch(core -> core.best.isSettled());
  }

  private void report(Presolve presolved) {
    long started = System.nanoTime();
    if (started - nextReport >= 0) {
      Claim claim = current(presolved);
      if (claim.subgraph() != null) {
        search.listener().found(claim.subgraph());
      }
      search.listener().bounded(claim.bound());
      nextReport = started + REPORT_SHARE * (System.nanoTime() - started);
    }
  }

  private Claim current(Presolve presolved) {
    long bound = presolved.offset();
    List<boolean[]> solutions = new ArrayList<>();
    for (Core core : cores) {
      if (core.best.isInfeasible()) {
        return Claim.infeasible();
      }
      bound += core.best.bound();
      Optional.ofNullable(core.best.solution()).ifPresent(solutions::add);
    }
    return solutions.size() < cores.size()
        ? Claim.unknown(bound)
        : claim(presolved.lift(solutions), bound);
  }

  private Claim claim(boolean[] chosen, long bound) {
    long loss = Scoring.loss(instance, chosen);
    if (loss == Scoring.INFEASIBLE) {
      return Claim.unknown(bound);
    }
    Subgraph subgraph = graph.subgraph(e -> chosen[e]);
    return instance.ceiling() - loss == bound
        ? Claim.optimal(subgraph, bound)
        : Claim.feasible(subgraph, bound);
  }

  private Claim infeasible(List<Integer> conflict, Method by) {
    methods.add(by);
    return Claim.infeasible().with(conflict.isEmpty() ? null : new Certificate.Conflict(conflict));
  }
}
