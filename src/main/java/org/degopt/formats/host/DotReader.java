package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The DOT language of Graphviz. A vertex goes by its id, and an edge to a subgraph reaches each
 * vertex in it.
 */
final class DotReader {
  private static final int MAX_DEPTH = 200;

  /**
   * A graph or subgraph, which keeps its own defaults, vertices and named subgraphs for when it is
   * opened again.
   */
  private static final class Scope {
    final @Nullable Scope outer;
    final int depth;
    final Map<String, String> node = Network.attributes();
    final Map<String, String> edge = Network.attributes();
    final Set<String> members = new LinkedHashSet<>();
    final Map<String, Scope> subgraphs = new HashMap<>();

    Scope(@Nullable Scope outer) {
      this.outer = outer;
      depth = outer == null ? 0 : outer.depth + 1;
    }

    /** Returns its own defaults of one kind, over those that the scopes around it have now. */
    Map<String, String> defaults(Function<Scope, Map<String, String>> kind) {
      Map<String, String> defaults = outer == null ? Network.attributes() : outer.defaults(kind);
      defaults.putAll(kind.apply(this));
      return defaults;
    }
  }

  private final DotTokens tokens;
  private final Network network;
  private final DotEdges edges;
  private final Scope root = new Scope(null);
  private long listed;

  private DotReader(DotTokens tokens, Network network, DotEdges edges) {
    this.tokens = tokens;
    this.network = network;
    this.edges = edges;
  }

  static HostFile read(Source source, ReadOptions options) {
    DotTokens tokens = new DotTokens(source);
    boolean strict = tokens.takeIf("strict");
    boolean directed = tokens.takeIf("digraph");
    if (!directed && !tokens.takeIf("graph")) {
      throw tokens.unexpected("'graph' or 'digraph'");
    }
    Network network = new Network(source, options.withIds(), true);
    DotReader reader =
        new DotReader(tokens, network, new DotEdges(source, network, strict, directed));
    if (tokens.isName()) {
      tokens.name();
    }
    reader.block(reader.root);
    tokens.takeIf(";");
    if (!tokens.is("")) {
      throw tokens.unexpected("the file to end after one graph");
    }
    reader.edges.finish();
    return network.build();
  }

  private void block(Scope scope) {
    tokens.expect("{");
    while (!tokens.takeIf("}")) {
      if (tokens.takeIf("node")) {
        attributes(scope.node);
      } else if (tokens.takeIf("edge")) {
        attributes(scope.edge);
      } else if (tokens.takeIf("graph")) {
        attributes(Network.attributes());
      } else if (!tokens.takeIf(";")) {
        statement(scope);
      }
    }
  }

  private void statement(Scope scope) {
    String first = tokens.isName() ? tokens.name() : null;
    if (first != null && tokens.takeIf("=")) {
      tokens.name();
      return;
    }
    List<Set<String>> chain =
        new ArrayList<>(List.of(first == null ? subgraph(scope) : vertices(first, scope)));
    while (tokens.takeIf("--")) {
      chain.add(tokens.isName() ? vertices(tokens.name(), scope) : subgraph(scope));
    }
    Map<String, String> attributes = attributes(Network.attributes());
    if (chain.size() == 1 && first != null) {
      chain.get(0).forEach(name -> network.describe(name, attributes));
    }
    Map<String, String> defaults = scope.defaults(around -> around.edge);
    for (int i = 1; i < chain.size(); i++) {
      listed += (long) chain.get(i - 1).size() * chain.get(i).size();
      Heap.require(0, listed);
      for (String from : chain.get(i - 1)) {
        chain.get(i).forEach(to -> edges.add(from, to, defaults, attributes));
      }
    }
  }

  /** Reads the rest of a list of vertices, each perhaps with a port. */
  private Set<String> vertices(String first, Scope scope) {
    Set<String> names = new LinkedHashSet<>();
    for (String name = first; name != null; name = tokens.takeIf(",") ? tokens.name() : null) {
      while (tokens.takeIf(":")) {
        tokens.name();
      }
      if (root.members.add(name)) {
        network.describe(name, scope.defaults(around -> around.node));
      }
      scope.members.add(name);
      names.add(name);
    }
    return names;
  }

  private Set<String> subgraph(Scope outer) {
    if (outer.depth == MAX_DEPTH) {
      throw new InputException("subgraphs are nested more than " + MAX_DEPTH + " deep");
    }
    Scope scope =
        tokens.takeIf("subgraph") && tokens.isName()
            ? outer.subgraphs.computeIfAbsent(tokens.name(), name -> new Scope(outer))
            : new Scope(outer);
    if (!tokens.is("{")) {
      throw tokens.unexpected("a name or '{'");
    }
    block(scope);
    outer.members.addAll(scope.members);
    return scope.members;
  }

  private Map<String, String> attributes(Map<String, String> into) {
    while (tokens.takeIf("[")) {
      while (!tokens.takeIf("]")) {
        if (!tokens.takeIf(",") && !tokens.takeIf(";")) {
          into.put(tokens.name(), tokens.takeIf("=") ? tokens.name() : "true");
        }
      }
    }
    return into;
  }
}
