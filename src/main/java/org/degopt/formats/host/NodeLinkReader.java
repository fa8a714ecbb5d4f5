package org.degopt.formats.host;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The node-link JSON of NetworkX and D3, read a node or link at a time. Nodes without ids go by
 * their positions.
 */
final class NodeLinkReader {
  private final Source source;
  private final Network network;
  private long nodes;

  private NodeLinkReader(Source source, ReadOptions options) {
    this.source = source;
    network = new Network(source, options, false);
  }

  static HostFile read(Source source, ReadOptions options) {
    return JsonInput.stream(source, new NodeLinkReader(source, options)::document).build();
  }

  private Network document(JsonParser parser) throws IOException {
    Set<String> seen = new HashSet<>();
    for (parser.nextToken(); parser.nextToken() == JsonToken.FIELD_NAME; ) {
      String key = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY && key.matches("nodes|links|edges")) {
        seen.add(key);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          source.at(parser.currentTokenLocation().getLineNr());
          element(key.equals("nodes"), parser.readValueAsTree());
        }
      } else {
        parser.skipChildren();
      }
    }
    if (!seen.contains("nodes") || seen.size() != 2) {
      source.at(0);
      throw new InputException(
          "expected an object with a list of \"nodes\", and one of \"links\" or \"edges\"");
    }
    return network;
  }

  private void element(boolean isNode, @Nullable JsonNode element) {
    if (element == null || !element.isObject()) {
      throw new InputException(
          "expected an object such as "
              + (isNode ? "{\"id\": 1}" : "{\"source\": 1, \"target\": 2}"));
    }
    Map<String, String> attributes = Network.attributes();
    element.properties().stream()
        .filter(field -> field.getValue().isValueNode() && !field.getValue().isNull())
        .forEach(field -> attributes.put(field.getKey(), field.getValue().asText()));
    if (isNode) {
      network.declare(element.has("id") ? id(element.get("id")) : Long.toString(nodes), attributes);
      nodes++;
    } else {
      network.edge(id(element.path("source")), id(element.path("target")), attributes);
    }
  }

  /** NetworkX writes a tuple as a list, and D3 puts the whole node in place of its id. */
  private static String id(JsonNode id) {
    return id.isArray()
        ? id.toString()
        : JsonInput.text(id.isObject() ? id.path("id") : id, "a node's id");
  }
}
