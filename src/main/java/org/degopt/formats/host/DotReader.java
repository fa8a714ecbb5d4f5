package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/**
 * The DOT language of Graphviz. A vertex goes by its id, and an edge to a subgraph reaches each
 * vertex in it.
 */
final class DotReader {
  private static final int MAX_DEPTH = 200;

  /** The default attributes in a block, and the vertices named in it. */
  private record Scope(
      Map<String, String> node, Map<String, String> edge, Set<String> members, int depth) {}

  private final DotTokens tokens;
  private final Network network;
  private final Scope root =
      new Scope(Network.attributes(), Network.attributes(), new LinkedHashSet<>(), 0);
  private final Map<String, Set<String>> subgraphs = new HashMap<>();
  private long edges;

  private DotReader(Source source, ReadOptions options) {
    tokens = new DotTokens(source);
    network = new Network(source, options.withIds(), true);
  }

  static HostFile read(Source source, ReadOptions options) {
    DotReader reader = new DotReader(source, options);
    DotTokens tokens = reader.tokens;
    tokens.takeIf("strict");
    if (!tokens.takeIf("graph") && !tokens.takeIf("digraph")) {
      throw tokens.unexpected("'graph' or 'digraph'");
    }
    if (tokens.isName()) {
      tokens.name();
    }
    reader.block(reader.root);
    tokens.takeIf(";");
    if (!tokens.is("")) {
      throw tokens.unexpected("the file to end after one graph");
    }
    return reader.network.build();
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
    Map<String, String> attributes = attributes(copy(chain.size() > 1 ? scope.edge : Map.of()));
    if (chain.size() == 1 && first != null) {
      chain.get(0).forEach(name -> network.describe(name, attributes));
    }
    for (int i = 1; i < chain.size(); i++) {
      edges += (long) chain.get(i - 1).size() * chain.get(i).size();
      Heap.require(0, edges);
      for (String from : chain.get(i - 1)) {
        chain.get(i).forEach(to -> network.edge(from, to, attributes));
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
        network.describe(name, scope.node);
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
    Set<String> members =
        tokens.takeIf("subgraph") && tokens.isName()
            ? subgraphs.computeIfAbsent(tokens.name(), name -> new LinkedHashSet<>())
            : new LinkedHashSet<>();
    if (!tokens.is("{")) {
      throw tokens.unexpected("a name or '{'");
    }
    block(new Scope(copy(outer.node), copy(outer.edge), members, outer.depth + 1));
    outer.members.addAll(members);
    return members;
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

  private static Map<String, String> copy(Map<String, String> attributes) {
    Map<String, String> copy = Network.attributes();
    copy.putAll(attributes);
    return copy;
  }
}
