package org.degopt.solver.auto.reduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.degopt.problem.Search;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;

/**
 * Presolves an instance into connected cores, which take turns, smallest first. Their solutions
 * together are one of the whole, and their bounds add up.
 */
public final class Decomposition implements Technique {
  /**
   * Passing a solution up costs a pass over the host, so it may take at most this share of the
   * time.
   */
  private static final int REPORT_SHARE = 20;

  /** A share that has gone unused for up to so long may be spent at once, on a burst of news. */
  private static final long SAVED_NANOS = 2_000_000_000;

  private record Core(Incumbent best, Technique technique) {}

  private final Incumbent whole;
  private final Presolve presolved;
  private final List<Incumbent> parts = new ArrayList<>();
  private final List<Core> open = new ArrayList<>();
  private volatile Method finder = Method.PRESOLVE;
  private volatile Method bounder = Method.PRESOLVE;
  private volatile long nextReport = System.nanoTime() - SAVED_NANOS;

  private Decomposition(Incumbent whole, Presolve presolved, Function<Incumbent, Technique> plan) {
    this.whole = whole;
    this.presolved = presolved;
    boolean[] known = whole.solution();
    for (Subinstance part : presolved.parts()) {
      Incumbent best = new Incumbent(part.instance, whole.isCertifying());
      if (known != null) {
        best.offer(part.copy(e -> known[e]), whole.finder());
      }
      AtomicLong score = new AtomicLong(best.score());
      best.onImprovement(
          () -> {
            if (score.getAndSet(best.score()) < best.score()) {
              finder = best.finder();
            } else {
              bounder = best.bounder();
            }
            passUpInTime();
          });
      parts.add(best);
      open.add(new Core(best, plan.apply(best)));
    }
    open.sort(Comparator.comparingLong(core -> core.best.instance().host().size()));
  }

  /**
   * Returns the work on the cores, each by a plan; or that on the whole, if presolve leaves it as
   * it is.
   */
  public static Technique of(
      Incumbent whole, Function<Incumbent, Technique> plan, Supplier<Technique> untouched) {
    whole.credit(Set.of(Method.PRESOLVE));
    Presolve presolved = new Presolve(whole.instance());
    if (presolved.isInfeasible()) {
      whole.proveInfeasible(
          () -> presolved.prove(List.of()), presolved.conflict(), Method.PRESOLVE);
      return Technique.NONE;
    }
    return presolved.parts().size() == 1
            && presolved.parts().get(0).instance.equals(whole.instance())
        ? untouched.get()
        : new Decomposition(whole, presolved, plan);
  }

  @Override
  public boolean advance(long effort, Search search) {
    open.removeIf(core -> !search.isOver() && !core.technique.advance(effort, search));
    passUp();
    return !open.isEmpty();
  }

  private void passUpInTime() {
    long started = System.nanoTime();
    if (started - nextReport >= 0) {
      passUp();
      nextReport =
          started
              - Math.min(SAVED_NANOS, started - nextReport)
              + REPORT_SHARE * (System.nanoTime() - started);
    }
  }

  private void passUp() {
    parts.forEach(part -> whole.credit(part.methods()));
    passUpProof();
    long bound = presolved.offset();
    long score = presolved.offset();
    List<boolean[]> solutions = new ArrayList<>();
    for (Incumbent part : parts) {
      if (part.isInfeasible()) {
        whole.declareInfeasible(Method.PRESOLVE);
        return;
      }
      bound += part.bound();
      boolean[] solution = part.solution();
      if (solution != null) {
        solutions.add(solution);
        score += part.score();
      }
    }
    if (solutions.size() == parts.size() && score > whole.score()) {
      whole.offer(presolved.lift(solutions), finder);
    }
    whole.bound(bound, bounder);
  }

  private void passUpProof() {
    List<Incumbent.Evidence> evidence = parts.stream().map(Incumbent::evidence).toList();
    whole.prove(
        evidence.stream().anyMatch(part -> part.bound() == ProvenBound.INFEASIBLE)
            ? ProvenBound.INFEASIBLE
            : presolved.offset() + evidence.stream().mapToLong(Incumbent.Evidence::bound).sum(),
        () -> presolved.prove(evidence.stream().map(part -> part.proof().get()).toList()),
        bounder);
  }
}
