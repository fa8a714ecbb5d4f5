package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Picks the one attribute that weighs all the edges of a file: the one that the user named, else
 * "weight" if any edge has it, else "value". Edges wait here until that is known.
 */
final class EdgeWeights {
  private static final String FALLBACK = "value";
  private static final int MAX_SUGGESTED = 8;

  /** What an edge has under the preferred attribute and under the fallback. */
  record Offer(@Nullable String preferred, @Nullable String fallback) {
    static final Offer NONE = new Offer(null, null);
  }

  private record Waiting(int u, int v, Offer offer, long line) {}

  private final Source source;
  private final ReadOptions options;
  private final Entries entries;
  private final boolean defaultsToOne;
  private final String preferred;
  private final List<Waiting> waiting = new ArrayList<>();
  private final Set<String> numeric = new TreeSet<>();
  private boolean hasPreferred;
  private boolean hasFallback;
  private long defaulted;

  /** Some formats say that an edge without a weight has weight 1. */
  EdgeWeights(Source source, ReadOptions options, Entries entries, boolean defaultsToOne) {
    this.source = source;
    this.options = options;
    this.entries = entries;
    this.defaultsToOne = defaultsToOne;
    preferred = Objects.requireNonNullElse(options.weight(), "weight");
  }

  /** Returns the little that must be kept of an edge's attributes. */
  Offer offer(Map<String, String> attributes) {
    if (!options.weights()) {
      return Offer.NONE;
    }
    Offer offer =
        new Offer(
            filled(attributes.get(preferred)),
            options.weight() == null ? filled(attributes.get(FALLBACK)) : null);
    if (offer.equals(Offer.NONE)) {
      attributes.forEach(
          (key, value) -> {
            if (numeric.size() < MAX_SUGGESTED
                && Numbers.isNumber(value)
                && !key.matches("(?i)id|key|source|target")) {
              numeric.add(key);
            }
          });
    }
    return offer;
  }

  void edge(int u, int v, Offer offer) {
    if (!options.weights()) {
      entries.edge(u, v, null);
      return;
    }
    hasPreferred |= offer.preferred != null;
    hasFallback |= offer.fallback != null;
    waiting.add(new Waiting(u, v, offer, source.line()));
    if (hasPreferred) {
      flush();
    }
  }

  /** Passes on the edges that still wait, once the file has ended. */
  void finish() {
    if (!hasPreferred && !hasFallback && waiting.stream().anyMatch(edge -> edge.u != edge.v)) {
      source.at(0);
      throw new InputException(
          "no edge has the attribute %s; name another with --weight-column%s, or leave out --weights"
              .formatted(
                  Quoting.excerpt(preferred),
                  numeric.isEmpty()
                      ? ""
                      : numeric.stream().map(Quoting::excerpt).collect(joining(", ", " (", ")"))));
    }
    flush();
    if (hasPreferred && hasFallback) {
      source.note(
          "the weights are the attribute 'weight'; give --weight-column value for the other");
    }
    if (defaulted > 0) {
      source.note(defaulted + " edges have no weight, and take the format's default of 1");
    }
  }

  private void flush() {
    for (Waiting edge : waiting) {
      source.at(edge.line);
      String weight = hasPreferred ? edge.offer.preferred : edge.offer.fallback;
      if (weight == null && edge.u != edge.v) {
        if (!defaultsToOne) {
          throw new InputException(
              "this edge has no weight, though others have the attribute %s; give it one, name another with --weight-column, or leave out --weights"
                  .formatted(Quoting.excerpt(hasPreferred ? preferred : FALLBACK)));
        }
        defaulted++;
        weight = "1";
      }
      entries.edge(edge.u, edge.v, weight);
    }
    waiting.clear();
  }

  /** Graphviz writes an attribute that an edge lacks as an empty string. */
  private static @Nullable String filled(@Nullable String value) {
    return value == null || value.isBlank() ? null : value;
  }
}
