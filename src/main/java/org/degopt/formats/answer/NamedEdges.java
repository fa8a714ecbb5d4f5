package org.degopt.formats.answer;

import java.util.List;
import java.util.function.Consumer;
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
}
