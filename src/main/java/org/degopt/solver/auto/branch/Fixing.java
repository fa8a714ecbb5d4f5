package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.function.Function;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Fixes the edges and rules out the degrees that the prices per end and the parity cuts make
 * costly. What costs as much as the gap is in no better solution. Where that leaves too much, it
 * tries a {@link Kernel} of only the cheapest decisions first, and a larger one once that is solved
 * or has gained nothing in a round.
 */
public final class Fixing implements Technique {
  /** The first kernel has so many edges for each that the prices leave wholly in doubt. */
  private static final int FIRST_WIDTH = 3;

  /** A kernel's steps are cheaper than those on the whole instance, and earn more. */
  private static final int FAVOUR = 2;

  private final Guide guide;
  private final Incumbent best;
  private final Function<Incumbent, Technique> plan;
  private @Nullable Kernel kernel;

  private int spentSize = -1;

  /** From this score on, half of the kernel's slack would do. */
  private long outgrown;

  private Fixing(Guide guide, Function<Incumbent, Technique> plan) {
    this.guide = guide;
    this.plan = plan;
    best = guide.best;
  }

  /** Takes a plan for the kernels. A ranking has a part in every regret that prices do not show. */
  public static Technique of(Guide guide, Function<Incumbent, Technique> plan) {
    return guide.best.instance().rankings().isEmpty() ? new Fixing(guide, plan) : Technique.NONE;
  }

  @Override
  public boolean advance(long effort, Search search) {
    if (kernel == null || best.score() >= outgrown) {
      kernel =
          guide
              .prices()
              .flatMap(prices -> Regrets.of(guide.whole, prices))
              .map(this::next)
              .orElse(null);
    }
    if (kernel != null && !kernel.advance(FAVOUR * effort, search)) {
      spentSize = kernel.size();
      kernel = null;
    }
    guide.narrowed = kernel != null;
    return true;
  }

  /** Returns nothing if it would have half of the edges, or be no larger than one that is spent. */
  private @Nullable Kernel next(Regrets regrets) {
    long[] ascending = regrets.ofChanges().sorted().toArray();
    long tied = Arrays.stream(ascending).filter(regret -> regret < Regrets.UNIT / 100).count();
    long gap = best.solution() == null ? Long.MAX_VALUE : regrets.bound() - best.score();
    for (long rank = Math.max(1, Math.max(2L * spentSize, FIRST_WIDTH * tied)); ; rank *= 2) {
      long slack =
          Math.min(gap, ascending[(int) Math.min(rank, ascending.length / 2)] / Regrets.UNIT);
      long free = Arrays.stream(ascending).filter(regret -> regret < slack * Regrets.UNIT).count();
      if (slack > 0 && (free > spentSize || slack == gap)) {
        outgrown = Math.max(best.score() + 1, regrets.bound() - slack / 2);
        return new Kernel(best, guide.whole.terms(), regrets, slack, plan);
      }
      if (rank >= ascending.length / 2) {
        return null;
      }
    }
  }
}
