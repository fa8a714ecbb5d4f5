package org.degopt.solver.auto.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Solves for the {@link Extremes} of the degrees by trying limits on them. For a range of limits,
 * no subgraph beats the optimum under the loosest plus the reward of the tightest. The range with
 * the best such bound is halved, which for a reward alone is bisection.
 */
public final class Thresholds implements Technique {
  /** The instance under some limits, and the work on it. */
  private static final class Held {
    final Incumbent best;
    Technique work;
    long effort = -1;

    Held(Incumbent best, Technique work) {
      this.best = best;
      this.work = work;
    }
  }

  /** The subgraphs whose extremes lie between two levels for each term. */
  private final class Box {
    final int[] loose;
    final int[] tight;
    @Nullable Held held;
    long bound;

    Box(int[] loose, int[] tight, @Nullable Held held, long innerBound) {
      this.loose = loose;
      this.tight = tight;
      this.held = held;
      bound = innerBound + reward(tight);
    }
  }

  private final Incumbent whole;
  private final Extremes extremes;
  private final Function<Incumbent, Technique> plan;
  private final PriorityQueue<Box> open =
      new PriorityQueue<>(Comparator.comparingLong((Box box) -> box.bound).reversed());

  /** The boxes that have had this round's effort and cannot be halved. */
  private final List<Box> waiting = new ArrayList<>();

  public Thresholds(Incumbent whole, Extremes extremes, Function<Incumbent, Technique> plan) {
    this.whole = whole;
    this.extremes = extremes;
    this.plan = plan;
    int[] tightest = extremes.terms().stream().mapToInt(term -> term.levels() - 1).toArray();
    waiting.add(new Box(new int[tightest.length], tightest, null, extremes.base().ceiling()));
  }

  @Override
  public boolean advance(long effort, Search search) {
    open.addAll(waiting);
    waiting.clear();
    while (!open.isEmpty() && open.element().bound > whole.score() && !search.isOver()) {
      Box box = open.remove();
      Held held = box.held == null ? hold(box) : box.held;
      if (held.effort < effort) {
        work(box, held, effort, search);
      } else if ((effort == 0 && held.best.solution() == null) || !halve(box, held)) {
        waiting.add(box);
      }
      passUp();
    }
    return waiting.stream()
        .anyMatch(box -> effort == 0 || !requireNonNull(box.held).work.equals(Technique.NONE));
  }

  private Held hold(Box box) {
    Incumbent best = new Incumbent(extremes.heldTo(box.loose), whole.isCertifying());
    best.onImprovement(
        () -> {
          boolean[] solution = best.solution();
          if (solution != null) {
            whole.offer(solution, Method.THRESHOLDS);
          }
        });
    box.held = new Held(best, plan.apply(best));
    return box.held;
  }

  private void work(Box box, Held held, long effort, Search search) {
    held.effort = effort;
    long reward = reward(box.tight);
    Search useful = search.until(() -> held.best.bound() + reward <= whole.score());
    if (!held.work.advance(effort, useful)) {
      held.work = Technique.NONE;
    }
    whole.credit(held.best.methods());
    if (!held.best.isInfeasible()) {
      box.bound = Math.min(box.bound, held.best.bound() + reward);
      open.add(box);
    }
  }

  /** Splits the term whose reward varies most, beyond what the box's solution already reaches. */
  private boolean halve(Box box, Held held) {
    int widest = -1;
    long most = 0;
    for (int i = 0; i < box.loose.length; i++) {
      Extremes.Term term = extremes.terms().get(i);
      long spread = term.rewardAt(box.tight[i]) - term.rewardAt(box.loose[i]);
      widest = spread > most ? i : widest;
      most = Math.max(most, spread);
    }
    if (widest < 0) {
      return false;
    }
    boolean[] solution = held.best.solution();
    int reached =
        solution == null
            ? 0
            : extremes
                .terms()
                .get(widest)
                .levelOf(Scoring.degrees(whole.instance().host().graph(), solution));
    int from =
        reached < box.tight[widest] ? Math.max(reached, box.loose[widest]) : box.loose[widest];
    int[] tight = box.tight.clone();
    int[] loose = box.loose.clone();
    tight[widest] = (from + box.tight[widest]) / 2;
    loose[widest] = tight[widest] + 1;
    long innerBound = box.bound - reward(box.tight);
    open.add(new Box(box.loose, tight, held, innerBound));
    open.add(new Box(loose, box.tight, null, innerBound));
    return true;
  }

  private long reward(int[] levels) {
    return IntStream.range(0, levels.length)
        .mapToLong(i -> extremes.terms().get(i).rewardAt(levels[i]))
        .sum();
  }

  private void passUp() {
    Stream.concat(waiting.stream(), open.stream().limit(1))
        .mapToLong(box -> box.bound)
        .max()
        .ifPresentOrElse(
            bound -> whole.bound(bound, Method.THRESHOLDS),
            () -> whole.declareInfeasible(Method.THRESHOLDS));
  }
}
