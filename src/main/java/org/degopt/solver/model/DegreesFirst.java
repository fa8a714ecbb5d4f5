package org.degopt.solver.model;

import java.util.List;
import java.util.Optional;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;

/**
 * The strong formulation's shortcut among {@link Twins}: a back end solves a small relaxation that
 * has degrees but no edges, and then looks for edges with those degrees. If it finds some, they
 * attain the relaxation's bound. The mathematics is in models/README.md.
 */
interface DegreesFirst {
  /** The relaxation grows with the square of the smaller side, and past this it is not small. */
  int MAX_LISTED = 50;

  /** What a back end has proven of the relaxation. */
  sealed interface Relaxed {}

  /**
   * No degrees score more than these.
   *
   * @param list the degree of each listed vertex
   * @param counts how many of the counted vertices have each degree
   */
  record Best(List<Integer> list, List<Integer> counts, long score) implements Relaxed {}

  /** The relaxation has no solution. */
  record Infeasible() implements Relaxed {}

  /** Solves the relaxation, or gives up. */
  Optional<Relaxed> bestDegrees(Twins twins, Search search);

  /** Looks for edges with prescribed degrees. There may be none, so it does not look for long. */
  Optional<Subgraph> edges(Instance prescribed, Search search);

  /** Returns a proven claim, or nothing if the instance is left to the whole model. */
  default Optional<Claim> settle(Instance instance, Search search) {
    return Twins.of(instance)
        .filter(twins -> twins.listed().length <= MAX_LISTED)
        .flatMap(twins -> settle(twins, search));
  }

  private Optional<Claim> settle(Twins twins, Search search) {
    Relaxed relaxed = bestDegrees(twins, half(search)).orElse(null);
    if (relaxed instanceof Best best) {
      search.listener().bounded(best.score());
      return edges(twins.prescribing(best.list(), best.counts()), half(search))
          .map(edges -> Claim.optimal(edges, best.score()));
    }
    return relaxed instanceof Infeasible ? Optional.of(Claim.infeasible()) : Optional.empty();
  }

  /** Each step leaves time for what comes after it. */
  private static Search half(Search search) {
    return search.within(search.secondsLeft() / 2);
  }
}
