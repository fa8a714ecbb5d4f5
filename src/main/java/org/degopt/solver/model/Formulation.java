package org.degopt.solver.model;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;

/** How an instance is put to a model solver. The mathematics is in models/README.md. */
public enum Formulation {
  /** A Boolean per edge and a value per degree. */
  PLAIN,
  /**
   * Counts of each degree on a dense host, few variables on a sparse one, and the handshake lemma.
   */
  STRONG;

  /** Ends the message of a back end that cannot hold the values. */
  public static final String FEWER_PLACES = "; if they have decimals, keep fewer with --decimals N";

  /** The most edges that a model is built for. */
  static final int MAX_EDGES = 2_000_000;

  /** The most (position, degree) pairs that a model's ranked objective may have. */
  static final int MAX_RANKED_PAIRS = 2_000_000;

  /** Returns why no model of this instance would fit in memory, if that is so. */
  public static Optional<String> tooLarge(Instance instance) {
    if (instance.host().size() > MAX_EDGES) {
      return Optional.of(
          "the models take at most "
              + MAX_EDGES
              + " edges, and the host has "
              + instance.host().size());
    }
    long pairs = rankedPairs(instance);
    return pairs > MAX_RANKED_PAIRS
        ? Optional.of(
            "the models take ranked objectives of at most "
                + MAX_RANKED_PAIRS
                + " positions times degrees, and this has "
                + pairs)
        : Optional.empty();
  }

  /**
   * Has a back end solve the model of an instance, from the search's start, unless it is too large.
   */
  Claim solve(Instance instance, Search search, Function<Supplier<LinearModel>, Claim> backEnd) {
    return tooLarge(instance)
        .map(Claim::unsupported)
        .orElseGet(
            () -> backEnd.apply(() -> LinearModel.of(instance, this).startingFrom(search.start())));
  }

  /** Returns what a back end can prove without the whole model, if that is anything. */
  Optional<Claim> shortcut(DegreesFirst backEnd, Instance instance, Search search) {
    return this == STRONG && tooLarge(instance).isEmpty()
        ? backEnd.settle(instance, search)
        : Optional.empty();
  }

  /** Returns how many variables the rankings take: one for each position and degree. */
  public static long rankedPairs(Instance instance) {
    return instance.rankings().stream()
        .mapToLong(r -> (long) r.vertices().size() * r.maxDegree())
        .sum();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
