package org.degopt.solver.auto.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Search;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;

/**
 * Solves for the {@link Extremes} of the degrees by trying limits on them. In a {@link Box} of
 * limits, no subgraph beats the optimum under the loosest plus the reward of the tightest. The box
 * with the best such bound is halved, which for a reward alone is bisection. With weights, the
 * prices under some limits bound those nearby so well that few need solving.
 */
public final class Thresholds implements Technique {
  private final Incumbent whole;
  private final Extremes extremes;
  private final Function<Incumbent, Technique> plan;
  private final Box root;
  private final List<Extrapolation> samples = new ArrayList<>();
  private final PriorityQueue<Box> open =
      new PriorityQueue<>(Comparator.comparingLong(Box::bound).reversed());

  /** The boxes that have had this round's effort and cannot be halved. */
  private final List<Box> waiting = new ArrayList<>();

  /**
   * Prices do not foresee that limits are too tight. After such, the next step back is a long one.
   */
  private boolean overshot;

  public Thresholds(Incumbent whole, Extremes extremes, Function<Incumbent, Technique> plan) {
    this.whole = whole;
    this.extremes = extremes;
    this.plan = plan;
    root = new Box(extremes);
    waiting.add(root);
  }

  @Override
  public boolean advance(long effort, Search search) {
    open.addAll(waiting);
    waiting.clear();
    while (!open.isEmpty() && open.element().bound() > whole.score() && !search.isOver()) {
      Box box = open.remove();
      Box.Held held = box.held;
      if (held == null && box.consulted < samples.size()) {
        borrow(box);
      } else if (held == null) {
        if (overshot || box.borrowed.equals(Incumbent.Evidence.NONE) || !halve(box)) {
          hold(box);
        }
      } else if (held.effort < effort) {
        work(box, held, effort, search);
        passUp();
      } else if ((effort == 0 && held.best.solution() == null) || !halve(box)) {
        waiting.add(box);
      }
    }
    passUp();
    return waiting.stream()
        .anyMatch(box -> effort == 0 || !requireNonNull(box.held).work.equals(Technique.NONE));
  }

  private void borrow(Box box) {
    DegreeFunction[] functions = extremes.functionsAt(box.loose);
    boolean possible = Arrays.stream(functions).allMatch(DegreeFunction::isSatisfiable);
    for (; box.consulted < samples.size(); box.consulted++) {
      Incumbent.Evidence evidence =
          possible ? samples.get(box.consulted).at(functions) : Incumbent.Evidence.NONE;
      if (evidence.bound() < box.inner) {
        box.inner = evidence.bound();
        box.borrowed = evidence;
      }
    }
    open.add(box);
  }

  private void hold(Box box) {
    Incumbent best = new Incumbent(extremes.heldTo(box.loose), whole.isCertifying());
    best.onImprovement(
        () -> {
          boolean[] solution = best.solution();
          if (solution != null) {
            whole.offer(solution, Method.THRESHOLDS);
          }
        });
    box.held = new Box.Held(best, plan.apply(best));
    open.add(box);
  }

  private void work(Box box, Box.Held held, long effort, Search search) {
    boolean first = held.effort < 0;
    held.effort = effort;
    if (!held.work.advance(
        effort, search.until(() -> box.boundFor(held.bound()) <= whole.score()))) {
      held.work = Technique.NONE;
    }
    whole.credit(held.best.methods());
    overshot = held.bound() == ProvenBound.INFEASIBLE;
    if (!overshot) {
      box.inner = Math.min(box.inner, held.bound());
      open.add(box);
      if (first && !extremes.terms().isEmpty()) {
        Extrapolation.of(held.best).ifPresent(samples::add);
      }
    }
  }

  private boolean halve(Box box) {
    return open.addAll(box.halve());
  }

  private void passUp() {
    Incumbent.Evidence evidence = root.evidence();
    whole.prove(evidence.bound(), evidence.proof(), Method.THRESHOLDS);
    Stream.concat(waiting.stream(), open.stream().limit(1))
        .mapToLong(Box::bound)
        .max()
        .ifPresentOrElse(
            bound -> whole.bound(bound, Method.THRESHOLDS),
            () -> whole.declareInfeasible(Method.THRESHOLDS));
  }
}
