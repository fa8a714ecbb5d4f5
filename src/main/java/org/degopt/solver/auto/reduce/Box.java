package org.degopt.solver.auto.reduce;

import java.util.List;
import org.degopt.problem.Claim;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Incumbent.Evidence;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.jspecify.annotations.Nullable;

/** The subgraphs whose {@link Extremes} lie between two levels for each term. */
final class Box {
  /** The instance under the loosest limits, and the work on it. */
  static final class Held {
    final Incumbent best;
    Technique work;
    long effort = -1;

    Held(Incumbent best, Technique work) {
      this.best = best;
      this.work = work;
    }

    /** Returns the bound that counts, which is {@link ProvenBound#INFEASIBLE} for no solution. */
    long bound() {
      return best.isCertifying()
          ? best.evidence().bound()
          : best.isInfeasible() ? ProvenBound.INFEASIBLE : best.bound();
    }
  }

  private record Halves(Extremes.Term term, int level, Box looser, Box tighter) {}

  final int[] loose;
  @Nullable Held held;

  /** A bound on the instance under the loosest limits. */
  long inner;

  /** The best such bound from the prices of other limits, and how many of those were tried. */
  Evidence borrowed = Evidence.NONE;

  int consulted;

  private final Extremes extremes;
  private final int[] tight;
  private final long reward;
  private @Nullable Halves halves;

  /** Makes the box of all subgraphs. */
  Box(Extremes extremes) {
    this(
        extremes,
        new int[extremes.terms().size()],
        extremes.terms().stream().mapToInt(term -> term.levels() - 1).toArray(),
        extremes.base().ceiling());
  }

  private Box(Extremes extremes, int[] loose, int[] tight, long inner) {
    this.extremes = extremes;
    this.loose = loose;
    this.tight = tight;
    this.inner = inner;
    reward = extremes.reward(tight);
  }

  long bound() {
    return boundFor(inner);
  }

  /** Adds the reward of the tightest limits to a bound under the loosest. */
  long boundFor(long held) {
    return held == ProvenBound.INFEASIBLE || held == Claim.NO_BOUND ? held : held + reward;
  }

  /**
   * Splits the term whose reward varies most, beyond what the box's solution already reaches.
   * Returns no boxes if the reward is the same throughout.
   */
  List<Box> halve() {
    int widest = -1;
    long most = 0;
    for (int i = 0; i < loose.length; i++) {
      Extremes.Term term = extremes.terms().get(i);
      long spread = term.rewardAt(tight[i]) - term.rewardAt(loose[i]);
      widest = spread > most ? i : widest;
      most = Math.max(most, spread);
    }
    if (widest < 0) {
      return List.of();
    }
    Extremes.Term term = extremes.terms().get(widest);
    boolean[] solution = held == null ? null : held.best.solution();
    int reached =
        solution == null
            ? 0
            : term.levelOf(Scoring.degrees(extremes.base().host().graph(), solution));
    int from = reached < tight[widest] ? Math.max(reached, loose[widest]) : loose[widest];
    int level = (from + tight[widest]) / 2;
    Box looser = new Box(extremes, loose, with(tight, widest, level), inner);
    looser.held = held;
    looser.borrowed = borrowed;
    looser.consulted = consulted;
    Box tighter = new Box(extremes, with(loose, widest, level + 1), tight, inner);
    halves = new Halves(term, level, looser, tighter);
    return List.of(looser, tighter);
  }

  /** Returns the better of its own proof and that by its halves. */
  Evidence evidence() {
    Evidence corner = held == null ? borrowed : borrowed.orBetter(held.best.evidence());
    Evidence own = new Evidence(boundFor(corner.bound()), corner.proof());
    Halves split = halves;
    if (split == null) {
      return own;
    }
    Evidence looser = split.looser.evidence();
    Evidence tighter = split.tighter.evidence();
    return own.orBetter(
        new Evidence(
            Math.max(looser.bound(), tighter.bound()),
            () -> split.term.cases(split.level, looser.proof().get(), tighter.proof().get())));
  }

  private static int[] with(int[] levels, int term, int level) {
    int[] changed = levels.clone();
    changed[term] = level;
    return changed;
  }
}
