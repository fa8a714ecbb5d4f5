package org.degopt.solver.auto.improve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Matching;

/**
 * Local search past the handshake lemma. Where degrees are forbidden, a gain at one place often
 * leaves one vertex an edge short, and only another such gain far away can make up for it. No walk
 * finds both. So here the vertices with many edges to spare may fall one short, for a while, and an
 * exact matching then pairs their shortfalls along paths of any length.
 */
public final class ShortfallPairing {
  /** A vertex has edges to spare if it has so many for each that it may take. */
  private static final int SPARE = 4;

  private final Instance instance;
  private final WorkingSubgraph state;
  private final Walks walks;

  private ShortfallPairing(
      Instance instance, Instance loose, boolean[] start, long unit, long seed) {
    this.instance = instance;
    state = new WorkingSubgraph(loose, start);
    walks = new Walks(state, unit, seed);
  }

  /** Returns a search from a solution, unless no vertex has both a gap and edges to spare. */
  public static Optional<ShortfallPairing> of(
      Instance instance, boolean[] start, long unit, long seed) {
    Instance loose =
        Instance.of(instance.host(), v -> loosened(instance.function(v)))
            .withWeights(instance::weight);
    boolean differs =
        IntStream.range(0, instance.host().order())
            .anyMatch(v -> !loose.function(v).equals(instance.function(v)));
    return differs
        ? Optional.of(new ShortfallPairing(instance, loose, start, unit, seed))
        : Optional.empty();
  }

  /**
   * Searches on, and returns the subgraph whose degrees are nearest to allowed ones. It may be
   * infeasible.
   */
  public boolean[] run(long steps, Search search) {
    walks.run(steps, 0, search);
    Instance wishes =
        Instance.of(
            instance.host(),
            v -> {
              DegreeFunction f = instance.function(v);
              int goal = Scoring.nearestAllowed(f, state.degree(v));
              // A shortfall that cannot be paired is best left where there are edges to spare.
              long urgency = hasSpare(f) ? 1 : 4;
              return DegreeFunction.tabulate(
                  f.hostDegree(), k -> k <= goal ? urgency * (k - goal) : DegreeFunction.FORBIDDEN);
            });
    return Matching.best(new Envelopes(wishes), search).orElseGet(state::solution);
  }

  /** Allows the degree just below each allowed one, at the score on the chord across its gap. */
  private static DegreeFunction loosened(DegreeFunction f) {
    return !hasSpare(f)
        ? f
        : DegreeFunction.tabulate(
            f.hostDegree(),
            k -> {
              if (f.allows(k) || !f.allows(k + 1) || k < f.lowest()) {
                return f.at(k);
              }
              int below = k;
              while (!f.allows(below)) {
                below--;
              }
              return f.at(k + 1) - (f.at(k + 1) - f.at(below)) / (k + 1 - below);
            });
  }

  private static boolean hasSpare(DegreeFunction f) {
    return f.hostDegree() >= SPARE * f.highest();
  }
}
