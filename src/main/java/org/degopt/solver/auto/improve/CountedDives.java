package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Search;
import org.degopt.solver.auto.bound.Divisibility;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;

/**
 * {@link Diving} under an edge count, from the degrees that {@link Peeling} leaves. Some of those
 * vertices never find their edges, so a dive that falls short is followed by one that keeps more.
 * Once one has too many edges, the next ones peel its degrees instead of the whole host. Those are
 * known to fit together, so each misses the count by less.
 */
public final class CountedDives implements Technique {
  private static final int MAX_DIVES = 32;
  private static final int MAX_DIVES_TO_IMPROVE = 8;
  private static final int DIVES_PER_EFFORT = 4;

  private final Incumbent best;
  private final Instance instance;
  private final SplittableRandom random;
  private final long most;

  /** The degrees to peel, and how many edges beyond the count to keep of them. */
  private int[] plenty;

  private long margin;
  private int dives;

  public CountedDives(Incumbent best, long seed) {
    this.best = best;
    instance = best.instance();
    random = new SplittableRandom(seed);
    most = Divisibility.counts(instance).max().orElse(0);
    plenty = Peeling.steepest(instance);
  }

  @Override
  public boolean advance(long effort, Search search) {
    for (int i = 0; i < DIVES_PER_EFFORT * effort && isWorthAnother() && !search.isOver(); i++) {
      int[] degrees = Peeling.of(instance, plenty, most + margin, random);
      boolean[] chosen =
          Diving.towards(instance.withEdgeCounts(counts()), degrees, best.start(), random, search);
      best.suggest(chosen, Method.DIVING);
      aimAfter(chosen);
      dives++;
    }
    return isWorthAnother();
  }

  /**
   * Only the first dive is held to the count. It may stay below a count that nothing has met yet,
   * since the last edges would go to vertices that cannot keep them.
   */
  private IntegerSet counts() {
    if (dives > 0) {
      return IntegerSet.ALL;
    }
    return best.solution() == null ? IntegerSet.range(0, most) : instance.edgeCounts();
  }

  private void aimAfter(boolean[] chosen) {
    long shortfall = most - Scoring.count(chosen);
    if (shortfall < 0) {
      plenty = Scoring.degrees(instance.host().graph(), chosen);
      margin = 0;
    } else if (2 * (most + margin) < Arrays.stream(plenty).asLongStream().sum()) {
      margin += Math.max(shortfall, margin / 2);
    } else {
      plenty = Peeling.steepest(instance);
      margin = 0;
    }
  }

  private boolean isWorthAnother() {
    boolean[] known = best.solution();
    return known == null
        ? dives < MAX_DIVES
        : dives == 0 || (dives < MAX_DIVES_TO_IMPROVE && Scoring.count(known) < most);
  }
}
