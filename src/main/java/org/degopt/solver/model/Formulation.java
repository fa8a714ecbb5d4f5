package org.degopt.solver.model;

import java.util.Locale;
import java.util.Optional;
import org.degopt.problem.Instance;

/** How an instance is put to a model solver. The mathematics is in models/README.md. */
public enum Formulation {
  /** A Boolean per edge and a value per degree. */
  PLAIN,
  /**
   * Counts of each degree on a dense host, few variables on a sparse one, and the handshake lemma.
   */
  STRONG;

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
