package org.degopt.formats.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.degopt.formats.host.JsonGraph.Link;
import org.degopt.formats.host.JsonGraph.Node;
import org.degopt.formats.host.JsonGraph.NodeId;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/**
 * Decides whether the links of node-link JSON name their nodes by id or, as in NetworkX 1 and D3
 * version 3, by position in the list of nodes.
 *
 * @param ids the id of each node, in order
 * @param byPosition whether the links go by position
 */
record LinkEnds(List<String> ids, boolean byPosition) {
  static LinkEnds of(JsonGraph graph, Source source, ReadOptions options) {
    boolean positionsFit =
        allEnds(graph, end -> end.index() >= 0 && end.index() < graph.nodes.size());
    if (options.format() == Format.NODE_INDEX) {
      if (!positionsFit) {
        throw new InputException(
            "not every link's ends are positions, from 0, among the %s nodes; leave out --format"
                .formatted(graph.nodes.size()));
      }
      return new LinkEnds(ids(graph, false), true);
    }
    if (graph.nodes.stream().allMatch(node -> node.id() == null)) {
      List<String> names = ids(graph, true);
      boolean byName = !positionsFit && allEnds(graph, isIn(positions(names)));
      return new LinkEnds(byName ? names : ids(graph, false), false);
    }
    List<String> ids = ids(graph, false);
    return new LinkEnds(ids, positionsFit && meansPositions(graph, ids, source, options));
  }

  /** Returns the id of the node at one end of a link. */
  String id(NodeId end) {
    return byPosition ? ids.get(end.index()) : end.text();
  }

  private static boolean meansPositions(
      JsonGraph graph, List<String> ids, Source source, ReadOptions options) {
    if (allEnds(graph, end -> ids.get(end.index()).equals(end.text()))) {
      return false;
    }
    Map<String, Integer> positions = positions(ids);
    boolean couldBeNetworkX1 =
        graph.byNetworkX && graph.linkKey.equals("links") && isInNodeOrder(graph, NodeId::index);
    if (!allEnds(graph, isIn(positions))) {
      // Ids with gaps, of which the links use some, may as well have lost a node.
      if (!couldBeNetworkX1
          && !allEnds(graph, isIn(positions).negate())
          && !IntStream.range(0, ids.size()).allMatch(i -> ids.get(i).equals("" + (i + 1L)))) {
        throw new InputException(
            "some links end at ids that no node has; add those nodes or, if the links go by"
                + " position in the list of nodes, give --format node-index");
      }
      source.note("the links go by position in the list of nodes, since their ends are not ids");
      return true;
    }
    if (options.ids() || (graph.byNetworkX && !couldBeNetworkX1)) {
      return false;
    }
    boolean couldBeLaterNetworkX =
        graph.nodes.stream().anyMatch(node -> node.id() != null && node.id().index() >= 0)
            && isInNodeOrder(graph, end -> positions.getOrDefault(end.text(), -1));
    if (couldBeNetworkX1 && !couldBeLaterNetworkX) {
      source.note(
          "the links go by position in the list of nodes, as NetworkX 1 writes them; give --ids if"
              + " they go by id");
      return true;
    }
    source.note("the links go by id; give --format node-index if they go by position");
    return false;
  }

  /** NetworkX lists the links node by node, and an undirected one under its earlier end. */
  private static boolean isInNodeOrder(JsonGraph graph, ToIntFunction<NodeId> position) {
    int last = 0;
    for (Link link : graph.links) {
      int from = position.applyAsInt(link.source());
      if (from < last || (!graph.directed && position.applyAsInt(link.target()) < from)) {
        return false;
      }
      last = from;
    }
    return true;
  }

  private static List<String> ids(JsonGraph graph, boolean byName) {
    return IntStream.range(0, graph.nodes.size())
        .mapToObj(i -> id(graph.nodes.get(i), Integer.toString(i), byName))
        .toList();
  }

  private static String id(Node node, String position, boolean byName) {
    NodeId id = node.id();
    if (id != null) {
      return id.text();
    }
    Map<String, String> attributes = node.attributes();
    return byName
        ? attributes.getOrDefault("name", attributes.getOrDefault("label", position))
        : position;
  }

  private static Map<String, Integer> positions(List<String> ids) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      positions.put(ids.get(i), i);
    }
    return positions;
  }

  private static Predicate<NodeId> isIn(Map<String, Integer> positions) {
    return end -> positions.containsKey(end.text());
  }

  private static boolean allEnds(JsonGraph graph, Predicate<NodeId> test) {
    return graph.links.stream()
        .allMatch(link -> test.test(link.source()) && test.test(link.target()));
  }
}
