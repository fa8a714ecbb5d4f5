package org.degopt.formats.answer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.function.Consumer;
import org.degopt.formats.edges.EdgeList;
import org.degopt.formats.edges.EdgeListReader;
import org.degopt.formats.objective.Statement;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * A solution file that is read as far as it can be without its host, since an answer says how to
 * read the host.
 */
public final class OpenSolution {
  private final Source source;

  /** The JSON without its proof, or null if the file is a graph and has not been read. */
  private final @Nullable JsonNode answer;

  private final @Nullable Proof proof;

  private OpenSolution(Source source, @Nullable JsonNode answer, @Nullable Proof proof) {
    this.source = source;
    this.answer = answer;
    this.proof = proof;
  }

  public static OpenSolution of(Source source) {
    return EdgeListReader.isAnswer(source)
        ? source.located(() -> JsonInput.stream(source, parser -> read(source, parser)))
        : new OpenSolution(source, null, null);
  }

  /** The proof is read token by token, so that a bad one is refused before it fills the heap. */
  private static OpenSolution read(Source source, JsonParser parser) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      return new OpenSolution(source, parser.readValueAsTree(), null);
    }
    Proof proof = null;
    ObjectNode rest = JsonNodeFactory.instance.objectNode();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (parser.nextToken() != JsonToken.VALUE_NULL && key.equals("proof")) {
        JsonInput.checkFormat(rest);
        proof = ProofJson.read(parser);
      } else {
        rest.set(key, parser.<JsonNode>readValueAsTree());
      }
    }
    JsonInput.checkFormat(rest);
    return new OpenSolution(source, rest, proof);
  }

  /** Returns the given flags, with what the file adds to them. */
  public Statement complete(Statement given, Consumer<String> notes) {
    JsonNode json = answer;
    return json == null ? given : source.located(() -> SavedStatement.complete(given, json, notes));
  }

  /** Reads the rest on a host, which may have been read with its two columns apart. */
  public SolutionFile on(Host host, boolean twoMode, Consumer<String> notes) {
    JsonNode json = answer;
    if (json != null) {
      return source.located(() -> SolutionFile.ofJson(json, proof, host, notes));
    }
    EdgeList edges = EdgeListReader.read(source, host, twoMode, notes);
    return SolutionFile.bare(edges.subgraph(), edges.problems(EdgeList.Fault.values()));
  }
}
