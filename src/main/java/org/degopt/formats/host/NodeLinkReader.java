package org.degopt.formats.host;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.degopt.formats.host.JsonGraph.Link;
import org.degopt.formats.host.JsonGraph.Node;
import org.degopt.formats.host.JsonGraph.NodeId;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/**
 * Graphs in JSON, read a node or link at a time: lists of nodes and links as NetworkX, D3,
 * Graphology and JSON Graph Format have them, Cytoscape's elements, and plain records of edges.
 */
final class NodeLinkReader {
  private final Source source;
  private final ReadOptions options;
  private final Network network;
  private final JsonElements elements;

  private NodeLinkReader(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    network = new Network(source, options, false);
    elements = new JsonElements(source, options, network);
  }

  static HostFile read(Source source, ReadOptions options) {
    NodeLinkReader reader = new NodeLinkReader(source, options);
    return reader.build(JsonInput.stream(source, reader::document));
  }

  private JsonGraph document(JsonParser parser) throws IOException {
    JsonGraph graph = new JsonGraph();
    if (parser.nextToken() == JsonToken.START_ARRAY) {
      mixed(parser, graph);
      return graph;
    }
    ObjectNode rest = JsonNodeFactory.instance.objectNode();
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      graph = object(parser, graph, rest);
    }
    if (graph.linkKey.isEmpty() && !graph.listsNodes && elements.isLink(rest)) {
      // JSON Lines: a record on each line.
      graph.links.add(elements.link(rest));
      while (parser.nextToken() != null) {
        graph.links.add(elements.link(tree(parser)));
      }
    } else if (graph.linkKey.isEmpty()) {
      source.at(0);
      throw new InputException(
          "expected a list of \"links\" or \"edges\" with perhaps one of \"nodes\", Cytoscape's"
              + " \"elements\", or records such as {\"source\": 1, \"target\": 2}; no other JSON is"
              + " read as a host");
    }
    return graph;
  }

  /**
   * Reads an object into a graph, and its other fields into the rest. Returns that graph, or else
   * the one that the object wraps.
   */
  private JsonGraph object(JsonParser parser, JsonGraph graph, ObjectNode rest) throws IOException {
    List<JsonGraph> inner = new ArrayList<>();
    List<JsonNode> adjacency = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
      boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
      if (key.matches("nodes|vertices") && (isList || isObject) && !graph.listsNodes) {
        nodes(parser, graph);
      } else if (key.matches("links|edges") && isList) {
        startLinks(graph, key);
        each(parser, link -> graph.links.add(elements.link(link)));
      } else if (key.equals("adjacency") && isList) {
        each(parser, adjacency::add);
      } else if (key.equals("elements") && isList && graph.linkKey.isEmpty()) {
        mixed(parser, graph);
      } else if (key.matches("elements|graph") && isObject && graph.linkKey.isEmpty()) {
        inner.add(wrapped(parser, key));
      } else if (key.equals("graphs") && isList) {
        while (parser.nextToken() == JsonToken.START_OBJECT) {
          inner.add(wrapped(parser, key));
        }
      } else {
        rest.set(key, tree(parser));
      }
    }
    graph.byNetworkX = rest.has("multigraph");
    graph.directed =
        rest.path("directed").asBoolean()
            || rest.path("options").path("type").asText().matches("directed|mixed");
    if (graph.linkKey.isEmpty() && !adjacency.isEmpty()) {
      addAdjacency(graph, adjacency);
    }
    inner.removeIf(wrapped -> wrapped.linkKey.isEmpty());
    if (!graph.linkKey.isEmpty() || inner.isEmpty()) {
      return graph;
    }
    if (inner.size() > 1) {
      throw Network.severalGraphs();
    }
    inner.get(0).directed |= graph.directed;
    return inner.get(0);
  }

  private JsonGraph wrapped(JsonParser parser, String key) throws IOException {
    JsonGraph graph = object(parser, new JsonGraph(), JsonNodeFactory.instance.objectNode());
    // Cytoscape leaves out a list that is empty.
    if (key.equals("elements") && graph.listsNodes) {
      graph.linkKey = key;
    }
    return graph;
  }

  private void nodes(JsonParser parser, JsonGraph graph) throws IOException {
    graph.listsNodes = true;
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      each(parser, node -> graph.nodes.add(elements.node(node)));
      return;
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      NodeId id = new NodeId(parser.currentName(), -1);
      parser.nextToken();
      graph.nodes.add(elements.node(id, tree(parser)));
    }
  }

  private static void startLinks(JsonGraph graph, String key) {
    if (!graph.linkKey.isEmpty()) {
      throw new InputException(
          "it has both \"%s\" and \"%s\"; keep the one that is meant"
              .formatted(graph.linkKey, key));
    }
    graph.linkKey = key;
    graph.linksComeFirst = !graph.listsNodes;
  }

  /** Reads a list of links, among which Cytoscape also puts its nodes. */
  private void mixed(JsonParser parser, JsonGraph graph) throws IOException {
    startLinks(graph, "elements");
    graph.linksComeFirst = false;
    List<Integer> numberRows = new ArrayList<>();
    each(
        parser,
        element -> {
          JsonNode data = element.path("data");
          if (element.path("group").asText().equals("nodes")
              || (data.has("id")
                  && !data.has("source")
                  && !data.has("target")
                  && !elements.isLink(element))) {
            graph.listsNodes = true;
            graph.nodes.add(elements.node(element));
            return;
          }
          graph.links.add(elements.link(element));
          if (element.isArray() && element.valueStream().allMatch(JsonNode::isNumber)) {
            numberRows.add(element.size());
          }
        });
    if (graph.links.isEmpty() && graph.nodes.isEmpty()) {
      throw new InputException("the list is empty; expected \"nodes\" or edges in it");
    }
    if (options.format() == null
        && numberRows.size() == graph.links.size()
        && (numberRows.size() == 2 || numberRows.contains(3))) {
      source.at(0);
      throw new InputException(
          "these lists of numbers may be edges or the rows of a matrix; give --format node-link"
              + " for edges, or save the matrix as CSV");
    }
  }

  /** NetworkX's adjacency data has a list of neighbours for each node, in the same order. */
  private void addAdjacency(JsonGraph graph, List<JsonNode> adjacency) {
    if (adjacency.size() != graph.nodes.size()) {
      throw new InputException("expected one list in \"adjacency\" for each of the \"nodes\"");
    }
    startLinks(graph, "adjacency");
    for (int i = 0; i < adjacency.size(); i++) {
      NodeId from = graph.nodes.get(i).id();
      for (JsonNode neighbour : JsonInput.array(adjacency.get(i), "neighbours")) {
        if (from == null || !neighbour.isObject()) {
          throw new InputException(
              "expected nodes and neighbours such as {\"id\": 1}, as NetworkX writes them; save a"
                  + " matrix as CSV");
        }
        graph.links.add(elements.neighbour(from, neighbour));
      }
    }
  }

  private void each(JsonParser parser, Consumer<JsonNode> action) throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      action.accept(tree(parser));
    }
  }

  private JsonNode tree(JsonParser parser) throws IOException {
    source.at(parser.currentTokenLocation().getLineNr());
    JsonNode tree = parser.readValueAsTree();
    return Objects.requireNonNullElse(tree, JsonNodeFactory.instance.nullNode());
  }

  /** The vertices are numbered in the order in which the file first names them. */
  private HostFile build(JsonGraph graph) {
    source.at(0);
    LinkEnds ends = LinkEnds.of(graph, source, options);
    if (!graph.linksComeFirst) {
      declare(graph.nodes, ends);
    }
    for (Link link : graph.links) {
      source.at(link.line());
      String from = ends.id(link.source());
      String to = ends.id(link.target());
      if (!graph.listsNodes) {
        network.mention(from);
        network.mention(to);
      }
      if (graph.directed && !link.undirected()) {
        network.directed();
      }
      network.edge(from, to, link.weight());
    }
    if (graph.linksComeFirst) {
      declare(graph.nodes, ends);
    }
    return network.build();
  }

  private void declare(List<Node> nodes, LinkEnds ends) {
    for (int i = 0; i < nodes.size(); i++) {
      source.at(nodes.get(i).line());
      network.declare(ends.ids().get(i), nodes.get(i).attributes());
    }
  }
}
