package org.degopt.formats.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.degopt.formats.text.Json;
import org.degopt.graph.Enumerator;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;

/**
 * The degree enumerators of a subgraph, over the vertices that the user gave.
 *
 * @param whole that of all the vertices
 * @param left that of the left side, which is the whole if the host has no sides
 * @param right that of the right side
 */
public record Enumerators(Enumerator whole, Enumerator left, Enumerator right) {
  public static Enumerators of(Host host, Subgraph subgraph) {
    int[] degrees = subgraph.degrees(host.order());
    Enumerator whole = Enumerator.of(degrees, v -> v < host.givenOrder());
    return new Enumerators(
        whole,
        host.hasSides() ? Enumerator.of(degrees, host::isLeft) : whole,
        Enumerator.of(degrees, v -> !host.isLeft(v)));
  }

  /** Returns the places of some subgraphs in their list, by enumerators, in order of appearance. */
  public static Map<Enumerators, List<Integer>> group(Host host, List<Subgraph> subgraphs) {
    Map<Enumerators, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < subgraphs.size(); i++) {
      groups.computeIfAbsent(of(host, subgraphs.get(i)), key -> new ArrayList<>()).add(i);
    }
    return groups;
  }

  Json addTo(Json json, Host host) {
    json.put("enumerator", whole.counts());
    return host.hasSides()
        ? json.put("left_enumerator", left.counts()).put("right_enumerator", right.counts())
        : json;
  }
}
