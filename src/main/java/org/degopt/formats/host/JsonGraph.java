package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a JSON object says of a graph, before the ends of its links are matched with its nodes. */
final class JsonGraph {
  /**
   * A node's id or a link's end.
   *
   * @param index its value if it is a JSON integer that could be a position, and otherwise -1
   */
  record NodeId(String text, int index) {}

  record Node(@Nullable NodeId id, Map<String, String> attributes, long line) {}

  record Link(
      NodeId source, NodeId target, EdgeWeights.Offer weight, boolean undirected, long line) {}

  final List<Node> nodes = new ArrayList<>();
  final List<Link> links = new ArrayList<>();

  /** The key of the list of links, or empty if there is none. */
  String linkKey = "";

  boolean listsNodes;
  boolean linksComeFirst;
  boolean directed;

  /** Whether it has the key "multigraph", as all that NetworkX writes does. */
  boolean byNetworkX;
}
