package org.degopt.formats.answer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;

/** A subgraph in the user's own terms. */
public final class NamedEdges {
  private NamedEdges() {}

  /** Visits the names of each edge's ends, the left one first. */
  public static void forEach(Host host, Subgraph subgraph, Consumer<List<String>> action) {
    subgraph.forEachEdge(
        (u, v) ->
            action.accept(
                host.isLeft(u)
                    ? List.of(host.name(u), host.name(v))
                    : List.of(host.name(v), host.name(u))));
  }

  /** Returns the edges as words like a--b, for people to read. */
  public static List<String> words(Host host, Subgraph subgraph) {
    List<String> words = new ArrayList<>();
    forEach(
        host,
        subgraph,
        ends -> words.add(ends.stream().map(Quoting::field).collect(joining("--"))));
    return words;
  }
}
